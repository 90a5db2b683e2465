//! What follows a quantity through arithmetic: its subkinds always, and its kind while plain ratios scale it.

verdicts! {
    a_lost_seal_is_explicit {
        [AngularVelocity * Radius] to [Speed]: Explicit, sum none;
        [AngularMeasure * Radius] to [PathLength]: Explicit, sum none;
        [Force * StorageCapacity] to [Force]: Explicit, sum none;
        [kind_of(Length * TransferRate)] to [Speed]: Explicit, sum none;
        [kind_of(AngularMeasure * Length)] to [Radius]: Explicit, sum none;
    }

    a_gained_seal_is_explicit {
        [Mass * Radius^2] to [MomentOfInertia]: Explicit, sum none;
        [Velocity / Radius] to [AngularVelocity]: Explicit, sum none;
        [SpringConstant^(1/2) / Mass^(1/2)] to [AngularFrequency]: Explicit, sum none;
        [Width / Radius] to [StorageCapacity]: Explicit, sum none;
    }

    a_kind_gains_a_seal_freely_unless_it_is_a_derived_root {
        [kind_of(Dimensionless / Duration)] to [AngularFrequency]: Implicit, sum [AngularFrequency];
        [kind_of(Frequency)] to [AngularMeasure / Duration]: Explicit, sum none;
        [kind_of(Speed)] to [Length * TransferRate]: Explicit, sum none;
    }

    one_seal_for_another_is_never {
        [AngularMeasure * Frequency] to [TransferRate]: Never, sum none;
        [Frequency * StorageCapacity] to [AngularVelocity]: Never, sum none;
        [TransferRate * Duration] to [AngularMeasure]: Never, sum none;
        [kind_of(AngularMeasure^2)] to [StorageCapacity]: Never, sum none;
        [AngularVelocity / MechanicalEfficiency] to [TransferRate]: Never, sum none;
    }

    seals_that_match_or_cancel_are_no_obstacle {
        [Torque * AngularVelocity / AngularMeasure] to [Power]: Implicit, sum [Power];
        [AngularVelocity * Duration] to [AngularMeasure]: Implicit, sum [AngularMeasure];
        [StorageCapacity / TransferRate] to [Duration]: Implicit, sum [Duration];
        [LuminousFlux / Area] to [Illuminance]: Implicit, sum [Illuminance];
    }

    an_equation_gives_its_subkind_the_seal {
        [PathLength / Radius] to [AngularMeasure]: Implicit, sum [AngularMeasure];
        [Area / Radius^2] to [SolidAngularMeasure]: Implicit, sum [SolidAngularMeasure];
        [Radius / PathLength] to [AngularMeasure]: Cast, sum none;
    }

    a_scaled_quantity_stays_in_its_tree {
        [Heat * MechanicalEfficiency] to [Energy]: Implicit, sum [Energy];
        [Radius * MechanicalEfficiency] to [Width]: Implicit, sum [Width];
        [Length * MechanicalEfficiency] to [Radius]: Explicit, sum [Length];
        [Distance * MechanicalEfficiency] to [Height]: Cast, sum [Length];
        [Mass] to [Mass * MechanicalEfficiency]: Explicit, sum [Mass];
        [kind_of(Energy)] to [Heat * MechanicalEfficiency]: Implicit, sum [Heat * MechanicalEfficiency];
    }

    a_scaled_quantity_leaves_its_tree_only_explicitly {
        [Torque * MechanicalEfficiency] to [Energy]: Explicit, sum none;
        [Frequency * MechanicalEfficiency] to [Activity]: Explicit, sum none;
        [Activity * Rotation] to [Frequency]: Explicit, sum none;
    }

    an_equation_that_scales_a_quantity_defines_another {
        [AbsorbedDose * IonizingRadiationQualityFactor] to [DoseEquivalent]: Implicit, sum [DoseEquivalent];
        [NormalStress / RelativeLinearStrain] to [ModulusOfElasticity]: Implicit, sum [ModulusOfElasticity];
    }
}
