//! A product goes by what it has, against what the target needs.

verdicts! {
    a_quantity_converts_to_its_own_equation {
        [MassDensity] to [Mass / Volume]: Implicit, sum [MassDensity];
        [KineticEnergy] to [Mass * Speed^2]: Implicit, sum [KineticEnergy];
        [kind_of(Force)] to [Mass * Acceleration]: Implicit, sum [Mass * Acceleration];
        [kind_of(Speed)] to [Length / Duration]: Implicit, sum [Length / Duration];
    }

    a_product_that_has_all_that_is_needed_is_implicit {
        [Mass * Acceleration] to [Force]: Implicit, sum [Force];
        [Force * Duration] to [Impulse]: Implicit, sum [Impulse];
        [Pressure * Area] to [Force]: Implicit, sum [Force];
        [Velocity * Duration] to [Displacement]: Implicit, sum [Displacement];
        [PositionVector * Force] to [MomentOfForce]: Implicit, sum [MomentOfForce];
        [Force * Displacement] to [MechanicalWork]: Implicit, sum [MechanicalWork];
        [Mass * AccelerationOfFreeFall * Height] to [GravitationalPotentialEnergy]: Implicit,
            sum [GravitationalPotentialEnergy];
        [MechanicalWork / Heat] to [ThermodynamicEfficiency]: Implicit, sum [ThermodynamicEfficiency];
        [Voltage / ElectricCurrent] to [Resistance]: Implicit, sum [Resistance];
        [ElectricCurrent * Resistance] to [Voltage]: Implicit, sum [Voltage];
        [Mass * SpecificHeatCapacity * ThermodynamicTemperature] to [Heat]: Implicit, sum [Heat];
        [Dimensionless / Frequency] to [PeriodDuration]: Implicit, sum [PeriodDuration];
    }

    any_product_of_the_right_dimension_is_a_root_that_needs_nothing {
        [Width * Height] to [Area]: Implicit, sum [Area];
        [Pressure * Volume] to [Energy]: Implicit, sum [Energy];
        [Frequency * Wavelength] to [Speed]: Implicit, sum [Speed];
        [Capacitance * Voltage^2] to [Energy]: Implicit, sum [Energy];
        [Area^(1/2)] to [Length]: Implicit, sum [Length];
        [AccelerationOfFreeFall^(1/2) * Height^(1/2)] to [Speed]: Implicit, sum [Speed];
    }

    a_missing_specialisation_makes_it_explicit {
        [Speed * Duration] to [Distance]: Explicit, sum [Length];
        [Resistance * Capacitance] to [TimeConstant]: Explicit, sum [Duration];
        [Energy / Length] to [Force]: Explicit, sum [Energy / Length];
        [MassDensity * Speed^2] to [Pressure]: Explicit, sum [MassDensity * Speed^2];
        [Mass * Length^2 / Duration^2] to [MechanicalEnergy]: Explicit, sum [Energy];
        [Mass * Speed^2] to [GravitationalPotentialEnergy]: Explicit, sum [Energy];
        [Length^(1/2) / AccelerationOfFreeFall^(1/2)] to [PeriodDuration]: Explicit, sum [Duration];
    }

    a_rival_makes_it_a_cast_to_a_child_with_an_equation {
        [Force * Distance] to [MechanicalWork]: Cast, sum [Energy];
        [Mass * AccelerationOfFreeFall * Width] to [GravitationalPotentialEnergy]: Cast, sum [Energy];
        [Heat / MechanicalWork] to [ThermodynamicEfficiency]: Cast, sum [Dimensionless];
        [HeatFlowRate * Duration] to [KineticEnergy]: Cast, sum [Energy];
    }

    a_rival_makes_it_a_cast_to_a_product {
        [Width / Duration] to [Height / Duration]: Cast, sum [Length / Duration];
        [Radius * Volume] to [PathLength * Volume]: Cast, sum [Length * Volume];
        [Height] to [MechanicalWork / Force]: Cast, sum [Length];
    }

    a_rival_is_only_explicit_for_any_other_target {
        [Force * Radius] to [Torque]: Explicit, sum [Force * Length];
        [Velocity * Duration] to [Radius]: Explicit, sum [Length];
        [Torque / Force] to [Height]: Explicit, sum [Length];
    }

    an_equation_that_needs_nothing_is_matched_kind_for_kind {
        [Mass * Speed^2] to [KineticEnergy]: Implicit, sum [KineticEnergy];
        [Mass * Velocity^2] to [KineticEnergy]: Implicit, sum [Energy];
        [Mass * AccelerationOfFreeFall * Height] to [KineticEnergy]: Explicit, sum [Energy];
        [Momentum^2 / Mass] to [KineticEnergy]: Explicit, sum [Energy];
        [Voltage * ElectricCharge] to [KineticEnergy]: Explicit, sum [Energy];
    }

    products_convert_factor_by_factor {
        [Height * Distance] to [Height * PathLength]: Implicit, sum [Height * PathLength];
        [Length / Duration] to [Height / Duration]: Explicit, sum [Length / Duration];
        [Weight / Velocity] to [Force / Speed]: Explicit, sum [Force / Speed];
    }

    a_product_of_kinds_is_any_quantity_of_its_dimension {
        [kind_of(Length^2)] to [Area]: Implicit, sum [Area];
        [kind_of(Dimensionless / Duration)] to [Activity]: Implicit, sum [Activity];
        [kind_of(Energy / Length)] to [Weight]: Implicit, sum [Weight];
        [kind_of(Area / Length)] to [Width]: Implicit, sum [Width];
        [kind_of(Length)] to [Speed * Duration]: Implicit, sum [Speed * Duration];
    }

    a_kind_as_the_target_asks_for_no_specialisation {
        [Speed * Duration] to [kind_of(Length)]: Implicit, sum [Speed * Duration];
        [Distance / Duration] to [kind_of(Speed)]: Implicit, sum [Distance / Duration];
    }
}
