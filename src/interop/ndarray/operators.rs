//! Sums and products of fields, views and scalars.

use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

use ndarray::{Array, ArrayView, ArrayViewMut, Dimension as Shape};

use crate::{Dimension, Divide, Multiply, Quantity, Unit};

// An owned array is changed in place, and a view gives a new one.
macro_rules! products {
    ($($values:ident $on_values:ident $in_place:ident, $op:ident $method:ident;)*) => {$(
        products!(@impl $values $on_values $op, Array<T, S>, T, |array, scalar| array.mapv_into(|element| element.$method(scalar.clone())),
            #[inline]
            fn $in_place(&mut self, scalar: T) {
                self.mapv_inplace(|element| element.$method(scalar.clone()));
            }
        );
        products!(@impl $values $on_values $op, T, Array<T, S>, |scalar, array| array.mapv_into(|element| scalar.clone().$method(element)),);
        products!(@impl $values $on_values $op, ArrayView<'_, T, S>, T, |view, scalar| view.mapv(|element| element.$method(scalar.clone())),);
        products!(@impl $values $on_values $op, T, ArrayView<'_, T, S>, |scalar, view| view.mapv(|element| scalar.clone().$method(element)),);
        products!(@impl $values $on_values $op, Array<T, S>, ArrayView<'_, T, S>, |array, view| array.$method(&view),);
        products!(@impl $values $on_values $op, ArrayView<'_, T, S>, Array<T, S>, |view, array| (&view).$method(array),);
    )*};
    (@impl $values:ident $on_values:ident $op:ident, $left:ty, $right:ty, |$a:ident, $b:ident| $result:expr, $($more:item)?) => {
        #[diagnostic::do_not_recommend]
        impl<T: Clone + $op<Output = T>, S: Shape> $values<$right> for $left {
            type Output = Array<T, S>;

            #[inline]
            fn $on_values(self, $b: $right) -> Array<T, S> {
                let $a = self;
                $result
            }

            $($more)?
        }
    };
}

products! {
    Multiply multiply multiply_in_place, Mul mul;
    Divide divide divide_in_place, Div div;
}

// Sums of two values of one type are those that every quantity has. Coherence lets no impl for two
// views stand beside them.
macro_rules! sums {
    ($($op:ident $method:ident, $assign:ident $assign_method:ident;)*) => {$(
        sums!(@new $op $method, [] Array<T, S>, [] T, |array, scalar| array.mapv_into(|element| element.$method(scalar.clone())));
        sums!(@new $op $method, [] T, [] Array<T, S>, |scalar, array| array.mapv_into(|element| scalar.clone().$method(element)));
        sums!(@with_view $op $method $assign $assign_method, [] ArrayView<'_, T, S>);
        sums!(@with_view $op $method $assign $assign_method, [&] ArrayView<'_, T, S>);
        sums!(@with_scalar $op $method, [&] Array<T, S>);
        sums!(@scalar_in_place $op $method $assign $assign_method, Array<T, S>);
        sums!(@scalar_in_place $op $method $assign $assign_method, ArrayViewMut<'_, T, S>);
        sums!(@in_place $assign $assign_method, ArrayViewMut<'_, T, S>, [] Array<T, S>);
        sums!(@in_place $assign $assign_method, ArrayViewMut<'_, T, S>, [&] Array<T, S>);
    )*};
    (@with_view $op:ident $method:ident $assign:ident $assign_method:ident, $by:tt $view:ty) => {
        sums!(@with_scalar $op $method, $by $view);
        sums!(@new $op $method, [] Array<T, S>, $by $view, |array, view| array.$method(&view.view()));
        sums!(@new $op $method, $by $view, [] Array<T, S>, |view, array| (&view.view()).$method(array));
        sums!(@new $op $method, [&] Array<T, S>, $by $view, |array, view| array.$method(&view.view()));
        sums!(@new $op $method, $by $view, [&] Array<T, S>, |view, array| (&view.view()).$method(array));
        sums!(@in_place $assign $assign_method, Array<T, S>, $by $view);
        sums!(@in_place $assign $assign_method, ArrayViewMut<'_, T, S>, $by $view);
    };
    (@with_scalar $op:ident $method:ident, $by:tt $field:ty) => {
        sums!(@new $op $method, $by $field, [] T, |field, scalar| field.mapv(|element| element.$method(scalar.clone())));
        sums!(@new $op $method, [] T, $by $field, |scalar, field| field.mapv(|element| scalar.clone().$method(element)));
    };
    (@new $op:ident $method:ident, [$($l:tt)?] $left:ty, [$($r:tt)?] $right:ty, |$a:ident, $b:ident| $result:expr) => {
        #[diagnostic::do_not_recommend]
        impl<D: Dimension, T: Clone + $op<Output = T>, S: Shape, U: Unit> $op<$($r)? Quantity<D, $right, U>> for $($l)? Quantity<D, $left, U> {
            type Output = Quantity<D, Array<T, S>, U>;

            #[inline]
            fn $method(self, rhs: $($r)? Quantity<D, $right, U>) -> Self::Output {
                let ($a, $b) = ($($l)? self.value, $($r)? rhs.value);
                Quantity::new($result)
            }
        }
    };
    (@scalar_in_place $op:ident $method:ident $assign:ident $assign_method:ident, $field:ty) => {
        #[diagnostic::do_not_recommend]
        impl<D, T: Clone + $op<Output = T>, S: Shape, U> $assign<Quantity<D, T, U>> for Quantity<D, $field, U> {
            #[inline]
            fn $assign_method(&mut self, rhs: Quantity<D, T, U>) {
                self.value.mapv_inplace(|element| element.$method(rhs.value.clone()));
            }
        }
    };
    (@in_place $assign:ident $assign_method:ident, $field:ty, [$($by:tt)?] $other:ty) => {
        #[diagnostic::do_not_recommend]
        impl<D, T: Clone + $assign, S: Shape, U> $assign<$($by)? Quantity<D, $other, U>> for Quantity<D, $field, U> {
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

// Coherence allows these only number type by number type.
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
