//! Types that have no values and serve only as type arguments.

use core::convert::Infallible;
use core::fmt::Debug;
use core::marker::PhantomData;

/// The traits that every dimension and unit implements. `#[derive]` requires them of the type
/// parameters of a user's struct such as `Controller<D>`.
pub trait Marker: Copy + Debug + PartialEq + Send + Sync + 'static {}

impl<T: Copy + Debug + PartialEq + Send + Sync + 'static> Marker for T {}

/// The field of a generic marker type. It uses the type parameters, and has no values.
#[doc(hidden)]
pub struct Uninhabited<T>(pub Infallible, PhantomData<fn() -> T>);

impl<T> Clone for Uninhabited<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Uninhabited<T> {}

/// Implements [`Marker`]. Unlike `#[derive]` it puts no bounds on type parameters, and its
/// empty bodies build faster.
#[doc(hidden)]
#[macro_export]
macro_rules! __marker {
    ([$($generics:tt)*] $marker:ty $(, $($never:tt)+)?) => {
        impl<$($generics)*> ::core::marker::Copy for $marker {}
        impl<$($generics)*> ::core::clone::Clone for $marker {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }
        impl<$($generics)*> ::core::fmt::Debug for $marker {
            #[inline]
            fn fmt(&self, _: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                match (*self) $($($never)+)? {}
            }
        }
        impl<$($generics)*> ::core::cmp::PartialEq for $marker {
            #[inline]
            fn eq(&self, _: &Self) -> bool {
                true
            }
        }
    };
}

/// Keeps other crates from implementing the traits in `bounds`.
pub trait Sealed {}

/// Seals a trait that has a type parameter. [`Sealed`] cannot do that, since another crate could
/// implement the trait for one of our types with its own type as the parameter. Such a trait has a
/// constant of this type, which other crates cannot name.
pub struct Seal;
