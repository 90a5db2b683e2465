// Each constant with its symbols and the `f64` nearest to its value (SI Brochure, CODATA 2022).
units! {
    constants::caesium_hyperfine_frequency: "Δν_Cs" "dnu_Cs" = 9_192_631_770.0, one / s;
    constants::speed_of_light: "c" "c" = 299_792_458.0, m / s;
    constants::planck_constant: "h" "h" = 6.626_070_15e-34, kg * m.pow::<2>() / s;
    constants::elementary_charge: "e" "e" = 1.602_176_634e-19, s * A;
    constants::boltzmann_constant: "k" "k" = 1.380_649e-23, kg * m.pow::<2>() / s.pow::<2>() / K;
    constants::avogadro_constant: "N_A" "N_A" = 6.022_140_76e23, one / mol;
    constants::luminous_efficacy: "K_cd" "K_cd" = 683.0, s.pow::<3>() * cd * sr / kg / m.pow::<2>();
    constants::standard_gravity: "g₀" "g_0" = 9.80665, m / s.pow::<2>();
    constants::reduced_planck_constant: "ℏ" "hbar" = 1.054_571_817_646_156_5e-34, kg * m.pow::<2>() / s;
    constants::molar_gas_constant: "R" "R" = 8.314_462_618_153_24, kg * m.pow::<2>() / s.pow::<2>() / K / mol;
    constants::faraday_constant: "F" "F" = 96_485.332_123_310_01, s * A / mol;
    constants::stefan_boltzmann_constant: "σ" "sigma" = 5.670_374_419_184_429_4e-8, kg / s.pow::<3>() / K.pow::<4>();
    constants::wien_wavelength_displacement_law_constant: "b" "b" = 0.002_897_771_955_185_172_7, m * K;
    constants::josephson_constant: "K_J" "K_J" = 483_597_848_416_983.6, s.pow::<2>() * A / kg / m.pow::<2>();
    constants::von_klitzing_constant: "R_K" "R_K" = 25_812.807_459_304_506, kg * m.pow::<2>() / s.pow::<3>() / A.pow::<2>();
    constants::magnetic_flux_quantum: "Φ₀" "Phi_0" = 2.067_833_848_461_929_5e-15, kg * m.pow::<2>() / s.pow::<2>() / A;
    constants::conductance_quantum: "G₀" "G_0" = 7.748_091_729_863_65e-5, s.pow::<3>() * A.pow::<2>() / kg / m.pow::<2>();
    constants::newtonian_constant_of_gravitation: "G" "G" = 6.6743e-11, m.pow::<3>() / kg / s.pow::<2>();
    constants::fine_structure_constant: "α" "alpha" = 0.007_297_352_564_3, one;
    constants::vacuum_magnetic_permeability: "μ₀" "mu_0" = 1.256_637_061_27e-6, kg * m / s.pow::<2>() / A.pow::<2>();
    constants::vacuum_electric_permittivity: "ε₀" "epsilon_0" = 8.854_187_818_8e-12, s.pow::<4>() * A.pow::<2>() / kg / m.pow::<3>();
    constants::characteristic_impedance_of_vacuum: "Z₀" "Z_0" = 376.730_313_412, kg * m.pow::<2>() / s.pow::<3>() / A.pow::<2>();
    constants::atomic_mass_constant: "m_u" "m_u" = 1.660_539_068_92e-27, kg;
    constants::electron_mass: "m_e" "m_e" = 9.109_383_713_9e-31, kg;
    constants::proton_mass: "m_p" "m_p" = 1.672_621_925_95e-27, kg;
    constants::neutron_mass: "m_n" "m_n" = 1.674_927_500_56e-27, kg;
    constants::proton_electron_mass_ratio: "m_p/m_e" "m_p/m_e" = 1_836.152_673_426, one;
    constants::rydberg_constant: "R_∞" "R_inf" = 10_973_731.568_157, one / m;
    constants::bohr_radius: "a₀" "a_0" = 5.291_772_105_44e-11, m;
    constants::hartree_energy: "E_h" "E_h" = 4.359_744_722_206e-18, kg * m.pow::<2>() / s.pow::<2>();
    constants::bohr_magneton: "μ_B" "mu_B" = 9.274_010_065_7e-24, m.pow::<2>() * A;
    constants::nuclear_magneton: "μ_N" "mu_N" = 5.050_783_739_3e-27, m.pow::<2>() * A;
    constants::compton_wavelength: "λ_C" "lambda_C" = 2.426_310_235_38e-12, m;
    constants::classical_electron_radius: "r_e" "r_e" = 2.817_940_320_5e-15, m;
}
