//! Two named quantities go by their tree.

verdicts! {
    different_dimensions_never_convert {
        [Duration] to [Length]: Never, sum none;
        [Force] to [Pressure]: Never, sum none;
        [Distance] to [Power]: Never, sum none;
        [Speed * Duration] to [Area]: Never, sum none;
        [kind_of(Length)] to [Mass]: Never, sum none;
    }

    up_a_tree_is_implicit {
        [Height] to [Height]: Implicit, sum [Height];
        [RadiusOfCurvature] to [Length]: Implicit, sum [Length];
        [Velocity] to [Speed]: Implicit, sum [Speed];
        [LatentHeat] to [Energy]: Implicit, sum [Energy];
        [PeriodDuration] to [Duration]: Implicit, sum [Duration];
        [Rotation] to [Dimensionless]: Implicit, sum [Dimensionless];
        [PhaseAngle] to [AngularMeasure]: Implicit, sum [AngularMeasure];
    }

    up_and_out_of_a_subkind_is_explicit {
        [MassConcentrationOfWater] to [MassDensity]: Explicit, sum none;
        [IsothermalCompressibility] to [Compressibility]: Explicit, sum none;
        [PhaseAngle] to [Dimensionless]: Explicit, sum none;
        [kind_of(AngularMeasure)] to [Dimensionless]: Explicit, sum none;
    }

    down_a_tree_is_explicit {
        [Length] to [Wavelength]: Explicit, sum [Length];
        [Energy] to [HelmholtzEnergy]: Explicit, sum [Energy];
        [MomentOfForce] to [Torque]: Explicit, sum [MomentOfForce];
        [Dimensionless] to [Rotation]: Explicit, sum [Dimensionless];
        [Dimensionless] to [StorageCapacity]: Explicit, sum none;
    }

    down_from_a_kind_is_implicit {
        [kind_of(Length)] to [Distance]: Implicit, sum [Distance];
        [kind_of(Energy)] to [KineticEnergy]: Implicit, sum [KineticEnergy];
        [kind_of(AngularMeasure)] to [PhaseAngle]: Implicit, sum [PhaseAngle];
        [kind_of(Dimensionless)] to [AngularMeasure]: Implicit, sum [AngularMeasure];
    }

    sideways_within_a_kind_is_a_cast {
        [Height] to [Width]: Cast, sum [Length];
        [Thickness] to [Radius]: Cast, sum [Width];
        [KineticEnergy] to [PotentialEnergy]: Cast, sum [MechanicalEnergy];
        [GibbsEnergy] to [Heat]: Cast, sum [Energy];
        [MechanicalEfficiency] to [Rotation]: Cast, sum [Dimensionless];
        [PhaseAngle] to [RotationalDisplacement]: Cast, sum [AngularMeasure];
    }

    different_kinds_of_one_dimension_never_convert {
        [Energy] to [Torque]: Never, sum none;
        [Frequency] to [Activity]: Never, sum none;
        [Activity] to [ModulationRate]: Never, sum none;
        [AngularMeasure] to [SolidAngularMeasure]: Never, sum none;
        [ShearStrain] to [StorageCapacity]: Never, sum none;
        [AbsorbedDose] to [DoseEquivalent]: Never, sum none;
        [kind_of(Frequency)] to [Activity]: Never, sum none;
    }
}
