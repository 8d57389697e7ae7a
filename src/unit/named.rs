//! Units with a name of their own.

use super::definition::UnitDef;
use super::spelling::Tree;
use super::{Measure, Si, Unit};
use crate::dimension::Dimension;
use crate::magnitude::Magnitude;
use crate::marker::Marker;

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot take a prefix",
    label = "expected a named unit such as `Meter`",
    note = "a prefix applies once, to a named unit: `Mega<Gram>`, not `Kilo<Kilo<Gram>>`",
    note = "where a quantity has the unit's name (`Hertz`), the unit ends in `Unit` (`HertzUnit`)"
)]
#[doc(hidden)]
pub trait NamedUnit: Marker {
    type Measures: Dimension;
    type Class: Class;
    const DEFINITION: &'static UnitDef;
}

/// Says whether a named unit is the coherent SI unit of its dimension, alone or with kilo.
pub trait Class {
    type Alone<U: Unit>: Unit;
    type WithKilo<U: Unit>: Unit;
}

#[doc(hidden)]
pub struct Coherent;
#[doc(hidden)]
pub struct Scaled;
/// The gram.
#[doc(hidden)]
pub struct CoherentWithKilo;

impl Class for Coherent {
    type Alone<U: Unit> = Si;
    type WithKilo<U: Unit> = U;
}

impl Class for Scaled {
    type Alone<U: Unit> = U;
    type WithKilo<U: Unit> = U;
}

impl Class for CoherentWithKilo {
    type Alone<U: Unit> = U;
    type WithKilo<U: Unit> = Si;
}

impl<N: NamedUnit> Measure for N {
    type Measured = N::Measures;
    type Stored = <N::Class as Class>::Alone<N>;
    const SIZE: Magnitude = N::DEFINITION.size.magnitude;
    const TERMS: &'static Tree = &Tree::named::<N::Measures>(None, N::DEFINITION);
}
