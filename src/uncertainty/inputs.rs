//! Independent inputs: one uncertain value, or a tuple of them.

use super::uncertain::Spread;
use super::{Measurand, Uncertain};
use crate::linear::State;
use crate::linear::state::Element;

/// An [`Uncertain`], or a tuple of 1 to 16. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an `Uncertain`, nor a tuple of 1 to 16 of them"
)]
pub trait Inputs: Spreads {
    /// Their values: a quantity or a point, or a tuple of those.
    type State: State;
}

pub trait Spreads {
    fn spread(&self, index: usize) -> Spread;
}

impl<M: Measurand<Value: State>> Inputs for Uncertain<M> {
    type State = M::Value;
}

impl<M> Spreads for Uncertain<M> {
    fn spread(&self, _: usize) -> Spread {
        self.spread
    }
}

macro_rules! tuples {
    ([$($done:ident $index:tt)*]) => {};
    ([$($done:ident $index:tt)*] $next:ident $place:tt $($rest:tt)*) => {
        #[diagnostic::do_not_recommend]
        impl<$($done: Measurand<Value: Element<f64>>,)* $next: Measurand<Value: Element<f64>>> Inputs
            for ($(Uncertain<$done>,)* Uncertain<$next>,)
        {
            type State = ($($done::Value,)* $next::Value,);
        }

        impl<$($done,)* $next> Spreads for ($(Uncertain<$done>,)* Uncertain<$next>,) {
            fn spread(&self, index: usize) -> Spread {
                [$(self.$index.spread,)* self.$place.spread][index]
            }
        }

        tuples!([$($done $index)* $next $place] $($rest)*);
    };
}

tuples!([] A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11 M 12 N 13 O 14 P 15);
