//! Source files full of distinct formulas.

use std::collections::BTreeSet;

/// The name in measurand, the name in uom, and the exponents of kg, m, s, A and K.
pub type Named = (&'static str, &'static str, [i8; 5]);

/// These have the same names in `quantity`.
pub const MECHANICAL: &[Named] = &[
    ("Length", "Length", [0, 1, 0, 0, 0]),
    ("Mass", "Mass", [1, 0, 0, 0, 0]),
    ("Time", "Time", [0, 0, 1, 0, 0]),
    ("Area", "Area", [0, 2, 0, 0, 0]),
    ("Volume", "Volume", [0, 3, 0, 0, 0]),
    ("Frequency", "Frequency", [0, 0, -1, 0, 0]),
    ("Velocity", "Velocity", [0, 1, -1, 0, 0]),
    ("Acceleration", "Acceleration", [0, 1, -2, 0, 0]),
    ("Force", "Force", [1, 1, -2, 0, 0]),
    ("Energy", "Energy", [1, 2, -2, 0, 0]),
    ("Power", "Power", [1, 2, -3, 0, 0]),
    ("Pressure", "Pressure", [1, -1, -2, 0, 0]),
];

pub const ELECTRICAL_AND_THERMAL: &[Named] = &[
    ("Time", "Time", [0, 0, 1, 0, 0]),
    ("Power", "Power", [1, 2, -3, 0, 0]),
    ("Current", "ElectricCurrent", [0, 0, 0, 1, 0]),
    ("Charge", "ElectricCharge", [0, 0, 1, 1, 0]),
    ("Voltage", "ElectricPotential", [1, 2, -3, -1, 0]),
    ("Resistance", "ElectricalResistance", [1, 2, -3, -2, 0]),
    ("Capacitance", "Capacitance", [-1, -2, 4, 2, 0]),
    ("Inductance", "Inductance", [1, 2, -2, -2, 0]),
    ("MagneticFlux", "MagneticFlux", [1, 2, -2, -1, 0]),
    ("Temperature", "TemperatureInterval", [0, 0, 0, 0, 1]),
    ("HeatCapacity", "HeatCapacity", [1, 2, -2, 0, -1]),
    ("ThermalConductance", "ThermalConductance", [1, 2, -3, 0, -1]),
];

/// `count` functions, each a different formula of four `*` and `/` with a named result.
pub fn source(
    quantities: &[Named],
    count: usize,
    imports: &str,
    spell: fn(&Named) -> String,
) -> String {
    let mut state = 1_u64;
    let mut below = |limit: usize| {
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) as usize % limit
    };
    let (mut seen, mut source) =
        (BTreeSet::new(), format!("#![allow(dead_code)]\n{imports}\nfn main() {{}}\n"));
    while seen.len() < count {
        let factors = [0, 1, 2, 3, 4]
            .map(|index| (&quantities[below(quantities.len())], index > 0 && below(2) == 1));
        let (mut exponents, mut in_range) = ([0; 5], true);
        for (factor, divides) in factors {
            exponents = std::array::from_fn(|base| {
                exponents[base] + factor.2[base] * if divides { -1 } else { 1 }
            });
            in_range &= exponents.iter().all(|exponent| exponent.abs() <= 12);
        }
        let Some(result) = quantities.iter().find(|named| in_range && named.2 == exponents) else {
            continue;
        };
        if seen.insert(factors) {
            let [a, b, c, d, e] = factors.map(|(factor, _)| spell(factor));
            let [_, p, q, r, s] = factors.map(|(_, divides)| if divides { '/' } else { '*' });
            let (index, result) = (seen.len(), spell(result));
            source += &format!(
                "fn f{index}(a: {a}, b: {b}, c: {c}, d: {d}, e: {e}) -> {result} {{ a {p} b {q} c {r} d {s} e }}\n"
            );
        }
    }
    source
}
