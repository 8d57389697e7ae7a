//! Products, quotients and roots of units. Users name them through `Times`, `Per` and `PowFrac`.

use super::spelling::Tree;
use super::{Measure, Unit};
use crate::dimension::Halved;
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

pub struct Sqrt<A>(Uninhabited<A>);
crate::__marker!([A] Sqrt<A>, .0.0);

impl<A: Unit> Measure for Sqrt<A> {
    type Measured = Halved<A::Dim>;
    type Stored = <A::Storage as Unit>::Root;
    const SIZE: Magnitude = A::MAGNITUDE.sqrt();
    const TERMS: &'static Tree = {
        assert!(
            !A::TREE.has_root(),
            "this unit has a half power already: convert it to SI units first"
        );
        &Tree::Root(A::TREE)
    };
}
