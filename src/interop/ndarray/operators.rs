//! Sums and products of arrays, views and scalars.

use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

use ndarray::{ArrayBase, DataMut, DimMax, Dimension as Shape, OwnedRepr, ViewRepr};

use super::storage::{Ask, Consumed, IsRead, IsWritten};
use crate::inference::{Known, Probe};
use crate::{Dimension, Divide, Multiply, Quantity, Unit};

// These are ndarray's own aliases with the element type written out. In ndarray it is an associated
// type, which hides from the coherence check that the impls below do not overlap.
type Array<T, S> = ArrayBase<OwnedRepr<T>, S, T>;
type ArrayView<'a, T, S> = ArrayBase<ViewRepr<&'a T>, S, T>;
type ArrayViewMut<'a, T, S> = ArrayBase<ViewRepr<&'a mut T>, S, T>;

/// The shape to which the shapes `S` and `Z` are broadcast.
type Wider<S, Z> = <S as DimMax<Z>>::Output;

// An owned array is changed in place, and a view gives a new one.
macro_rules! products {
    ($($values:ident $on_values:ident $in_place:ident, $op:ident $method:ident;)*) => {$(
        products!(@impl $values $on_values $op, [S: Shape] S, Array<T, S>, T, |array, scalar| array.mapv_into(|element| element.$method(scalar.clone())),
            #[inline]
            fn $in_place(&mut self, scalar: T) {
                self.mapv_inplace(|element| element.$method(scalar.clone()));
            }
        );
        products!(@impl $values $on_values $op, [S: Shape] S, ArrayView<'_, T, S>, T, |view, scalar| view.mapv(|element| element.$method(scalar.clone())),);
        products!(@impl $values $on_values $op, [S: Shape + DimMax<Z>, Z: Shape] Wider<S, Z>, Array<T, S>, ArrayView<'_, T, Z>, |array, view| array.$method(&view),);
        products!(@impl $values $on_values $op, [S: Shape, Z: Shape + DimMax<S>] Wider<Z, S>, ArrayView<'_, T, S>, Array<T, Z>, |view, array| (&view).$method(array),);

        #[diagnostic::do_not_recommend]
        impl<T: Clone + $op<Output = T>, A: Consumed<T>, S: Shape> $values<ArrayBase<A, S, T>> for T
        where
            Ask<IsRead>: Probe<IsRead, A, Answer = Known>,
        {
            type Output = Array<T, S>;

            #[inline]
            fn $on_values(self, field: ArrayBase<A, S, T>) -> Array<T, S> {
                A::map(field, |element| self.clone().$method(element))
            }
        }
    )*};
    (@impl $values:ident $on_values:ident $op:ident, [$($shapes:tt)*] $shape:ty, $left:ty, $right:ty, |$a:ident, $b:ident| $result:expr, $($more:item)?) => {
        #[diagnostic::do_not_recommend]
        impl<T: Clone + $op<Output = T>, $($shapes)*> $values<$right> for $left {
            type Output = Array<T, $shape>;

            #[inline]
            fn $on_values(self, $b: $right) -> Self::Output {
                let $a = self;
                $result
            }

            $($more)?
        }
    };
}

products! {
    Multiply multiply __multiply_in_place, Mul mul;
    Divide divide __divide_in_place, Div div;
}

// Two operands of the same type use the generic impls of `Quantity`, and coherence forbids others.
// So there is no sum of two views, and no `+=` of two arrays.
macro_rules! sums {
    ($($op:ident $method:ident, $assign:ident $assign_method:ident;)*) => {$(
        sums!(@scalar $op $method $assign $assign_method, []);
        sums!(@scalar $op $method $assign $assign_method, [&]);
        sums!(@with_view $op $method $assign $assign_method, []);
        sums!(@with_view $op $method $assign $assign_method, [&]);
        sums!(@in_place $assign $assign_method, ArrayViewMut<'_, T, S>, [] Array<T, Z>);
        sums!(@in_place $assign $assign_method, ArrayViewMut<'_, T, S>, [&] Array<T, Z>);
    )*};
    (@with_view $op:ident $method:ident $assign:ident $assign_method:ident, $by:tt) => {
        sums!(@fields $op $method, [] Array<T, S>, $by ArrayView<'_, T, Z>, |array, view| array.$method(&view.view()));
        sums!(@fields $op $method, $by ArrayView<'_, T, S>, [] Array<T, Z>, |view, array| (&view.view()).$method(array));
        sums!(@fields $op $method, [&] Array<T, S>, $by ArrayView<'_, T, Z>, |array, view| array.$method(&view.view()));
        sums!(@fields $op $method, $by ArrayView<'_, T, S>, [&] Array<T, Z>, |view, array| (&view.view()).$method(array));
        sums!(@in_place $assign $assign_method, Array<T, S>, $by ArrayView<'_, T, Z>);
        sums!(@in_place $assign $assign_method, ArrayViewMut<'_, T, S>, $by ArrayView<'_, T, Z>);
    };
    (@scalar $op:ident $method:ident $assign:ident $assign_method:ident, $by:tt) => {
        sums!(@with_scalar $op $method, [], $by, A::map);
        sums!(@with_scalar $op $method, [&], $by, (|field: &ArrayBase<A, S, T>, change| field.mapv(change)));
        sums!(@scalar_in_place $op $method $assign $assign_method, $by);
    };
    (@with_scalar $op:ident $method:ident, $field_by:tt, $by:tt, $map:expr) => {
        sums!(@new $op $method, [A: Consumed<T>, S: Shape] S, $field_by ArrayBase<A, S, T>, $by T, |field, scalar| $map(field, |element: T| element.$method(T::clone(&scalar))), A);
        sums!(@new $op $method, [A: Consumed<T>, S: Shape] S, $by T, $field_by ArrayBase<A, S, T>, |scalar, field| $map(field, |element: T| T::clone(&scalar).$method(element)), A);
    };
    (@fields $op:ident $method:ident, $l:tt $left:ty, $r:tt $right:ty, |$a:ident, $b:ident| $result:expr) => {
        sums!(@new $op $method, [S: Shape + DimMax<Z>, Z: Shape + DimMax<S, Output = Wider<S, Z>>] Wider<S, Z>, $l $left, $r $right, |$a, $b| $result);
    };
    (@new $op:ident $method:ident, [$($shapes:tt)*] $shape:ty, [$($l:tt)?] $left:ty, [$($r:tt)?] $right:ty, |$a:ident, $b:ident| $result:expr $(, $storage:ident)?) => {
        #[diagnostic::do_not_recommend]
        impl<D: Dimension, T: Clone + $op<Output = T>, $($shapes)*, U: Unit> $op<$($r)? Quantity<D, $right, U>> for $($l)? Quantity<D, $left, U>
        where
            $(Ask<IsRead>: Probe<IsRead, $storage, Answer = Known>,)?
        {
            type Output = Quantity<D, Array<T, $shape>, U>;

            #[inline]
            fn $method(self, rhs: $($r)? Quantity<D, $right, U>) -> Self::Output {
                let ($a, $b) = ($($l)? self.value, $($r)? rhs.value);
                Quantity::new($result)
            }
        }
    };
    (@scalar_in_place $op:ident $method:ident $assign:ident $assign_method:ident, [$($by:tt)?]) => {
        #[diagnostic::do_not_recommend]
        impl<D, T: Clone + $op<Output = T>, A: DataMut<Elem = T>, S: Shape, U> $assign<$($by)? Quantity<D, T, U>> for Quantity<D, ArrayBase<A, S, T>, U>
        where
            Ask<IsWritten>: Probe<IsWritten, A, Answer = Known>,
        {
            #[inline]
            fn $assign_method(&mut self, rhs: $($by)? Quantity<D, T, U>) {
                self.value.mapv_inplace(|element| element.$method(rhs.value.clone()));
            }
        }
    };
    (@in_place $assign:ident $assign_method:ident, $field:ty, [$($by:tt)?] $other:ty) => {
        #[diagnostic::do_not_recommend]
        impl<D, T: Clone + $assign, S: Shape, Z: Shape, U> $assign<$($by)? Quantity<D, $other, U>> for Quantity<D, $field, U> {
            #[inline]
            fn $assign_method(&mut self, rhs: $($by)? Quantity<D, $other, U>) {
                self.value.$assign_method(&rhs.value);
            }
        }
    };
}

sums! {
    Add add, AddAssign add_assign;
    Sub sub, SubAssign sub_assign;
}

// Coherence forbids a blanket impl of these, so each float has its own.
macro_rules! views_scale_in_place {
    ($($number:ty)*) => {$(
        views_scale_in_place!(@impl $number, MulAssign mul_assign);
        views_scale_in_place!(@impl $number, DivAssign div_assign);
    )*};
    (@impl $number:ty, $assign:ident $method:ident) => {
        #[diagnostic::do_not_recommend]
        impl<D, S: Shape, U> $assign<$number> for Quantity<D, ArrayViewMut<'_, $number, S>, U> {
            #[inline]
            fn $method(&mut self, number: $number) {
                self.value.$method(number);
            }
        }
    };
}

views_scale_in_place!(f32 f64);
