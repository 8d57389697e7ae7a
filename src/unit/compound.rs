//! Products and quotients of units. Users spell them through `Times` and `Per`.

use super::spelling::Tree;
use super::{Measure, Unit};
use crate::magnitude::Magnitude;
use crate::marker::Uninhabited;
use crate::{Per, Times};

pub struct Product<A, B>(Uninhabited<(A, B)>);
crate::__marker!([A, B] Product<A, B>, .0.0);

pub struct Quotient<A, B>(Uninhabited<(A, B)>);
crate::__marker!([A, B] Quotient<A, B>, .0.0);

impl<A: Unit, B: Unit> Measure for Product<A, B> {
    type Measured = Times<A::Dim, B::Dim>;
    type Stored = Times<A::Storage, B::Storage>;
    const SIZE: Magnitude = A::MAGNITUDE.times(&B::MAGNITUDE);
    const TERMS: &'static Tree = &Tree::Product(A::TREE, B::TREE, 1);
}

impl<A: Unit, B: Unit> Measure for Quotient<A, B> {
    type Measured = Per<A::Dim, B::Dim>;
    type Stored = Per<A::Storage, B::Storage>;
    const SIZE: Magnitude = A::MAGNITUDE.per(&B::MAGNITUDE);
    const TERMS: &'static Tree = &Tree::Product(A::TREE, B::TREE, -1);
}
