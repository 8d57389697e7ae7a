//! Vectors as the value of a quantity.

pub(crate) mod geometry;
mod rotation;
mod wrapper;

use core::fmt::Display;

use crate::number::{Convert, Plan};
pub use rotation::Rotation;
pub use wrapper::Vector;

/// A vector of `N` numbers. A quantity that holds one can convert its unit, and has `components`,
/// `dot`, `cross` and `norm`.
///
/// It is implemented for arrays and [`Vector`], and with their features for `Framed` and the
/// vectors of `glam` and `nalgebra`. To multiply and divide a vector type of your own by scalar
/// quantities, also implement [`Multiply`](crate::Multiply) and [`Divide`](crate::Divide).
///
/// ```
/// use measurand::{Components, prelude::*, units::*};
///
/// #[derive(Clone)]
/// struct Xy(f32, f32);
///
/// impl Components<2> for Xy {
///     type Scalar = f32;
///
///     fn into_array(self) -> [f32; 2] {
///         [self.0, self.1]
///     }
///
///     fn from_array([x, y]: [f32; 2]) -> Self {
///         Xy(x, y)
///     }
/// }
///
/// assert_eq!(Feet::new(Xy(3.0, 4.0)).norm().get(INCH), 60.0);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a vector that suits this method",
    note = "arrays and `Vector` are vectors; those of glam and nalgebra need the features of these names",
    note = "a `DVector` has `magnitude` and `inner_product`"
)]
pub trait Components<const N: usize>: Clone {
    /// The type of each component.
    type Scalar: Clone;

    /// The components.
    fn into_array(self) -> [Self::Scalar; N];

    /// The vector with these components.
    fn from_array(components: [Self::Scalar; N]) -> Self;
}

impl<T: Clone, const N: usize> Components<N> for [T; N] {
    type Scalar = T;

    #[inline(always)]
    fn into_array(self) -> Self {
        self
    }

    #[inline(always)]
    fn from_array(components: Self) -> Self {
        components
    }
}

/// The [`Convert`] route of vectors.
pub struct EachComponent<Route, const N: usize>(Route);

#[diagnostic::do_not_recommend]
impl<V: Components<N, Scalar: Convert<Route>>, Route, const N: usize>
    Convert<EachComponent<Route, N>> for V
{
    const __IS_WHOLE: bool = <V::Scalar as Convert<Route>>::__IS_WHOLE;

    #[inline(always)]
    fn __convert<P: Plan>(self) -> Self {
        V::from_array(self.into_array().map(Convert::__convert::<P>))
    }

    fn __checked_convert<P: Plan>(self) -> Option<Self> {
        let mut components = self.into_array();
        for component in &mut components {
            *component = component.clone().__checked_convert::<P>()?;
        }
        Some(V::from_array(components))
    }
}

/// Implements `Multiply` and `Divide` by a scalar for a type that has [`Components`].
macro_rules! scales {
    ([$($generics:tt)*] $vector:ty, $scalar:ty, $n:tt) => {
        crate::vector::scales!(@one [$($generics)*] $n, Multiply multiply Mul, $vector, $scalar, $vector, $scalar, |vector, scalar| (vector, scalar));
        crate::vector::scales!(@one [$($generics)*] $n, Multiply multiply Mul, $vector, $scalar, $scalar, $vector, |scalar, vector| (vector, scalar));
        crate::vector::scales!(@one [$($generics)*] $n, Divide divide Div, $vector, $scalar, $vector, $scalar, |vector, scalar| (vector, scalar));
    };
    (@one [$($generics:tt)*] $n:tt, $values:ident $method:ident $op:ident, $vector:ty, $scalar:ty, $left:ty, $right:ty, $order:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> crate::$values<$right> for $left
        where
            $scalar: Clone + core::ops::$op<Output = $scalar>,
        {
            type Output = $vector;

            #[inline(always)]
            fn $method(self, rhs: $right) -> $vector {
                let (vector, scalar): ($vector, $scalar) = ($order)(self, rhs);
                let components = crate::Components::<$n>::into_array(vector);
                crate::Components::<$n>::from_array(components.map(|component| crate::$values::$method(component, Clone::clone(&scalar))))
            }
        }
    };
}
pub(crate) use scales;

scales!([T, const N: usize] [T; N], T, N);
scales!([T, const N: usize] Vector<T, N>, T, N);

/// Combines two arrays component by component.
#[inline(always)]
fn zip<T: Clone, const N: usize>(a: &[T; N], b: &[T; N], combine: impl Fn(T, T) -> T) -> [T; N] {
    core::array::from_fn(|index| combine(a[index].clone(), b[index].clone()))
}

/// `[1, 2, 3]`, with the formatter's options passed to each item.
pub(crate) fn list(items: impl Iterator<Item = impl Display> + Clone) -> impl Display {
    crate::text::from_fn(move |f| {
        f.write_str("[")?;
        for (index, item) in items.clone().enumerate() {
            f.write_str(if index == 0 { "" } else { ", " })?;
            item.fmt(f)?;
        }
        f.write_str("]")
    })
}
