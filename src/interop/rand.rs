//! Uniform sampling from ranges of quantities and points.

use core::marker::PhantomData;

use rand::Rng;
use rand::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};

use crate::{Dimension, Point, Quantity, Scale, Unit};

/// Samples the number, and wraps it as a `T`.
#[derive(Clone, Copy, Debug)]
pub struct Sampler<Inner, T>(Inner, PhantomData<T>);

macro_rules! uniform {
    ($($name:ident: $bound:ident),*) => {$(
        impl<D: Dimension, V: SampleUniform, U: $bound> SampleUniform for $name<D, V, U> {
            type Sampler = Sampler<V::Sampler, Self>;
        }

        impl<D: Dimension, V: SampleUniform, U: $bound> UniformSampler for Sampler<V::Sampler, $name<D, V, U>> {
            type X = $name<D, V, U>;

            uniform!(@constructor new);
            uniform!(@constructor new_inclusive);

            fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Self::X {
                $name::new(self.0.sample(rng))
            }
        }
    )*};
    (@constructor $method:ident) => {
        fn $method<Low, High>(low: Low, high: High) -> Result<Self, Error>
        where
            Low: SampleBorrow<Self::X> + Sized,
            High: SampleBorrow<Self::X> + Sized,
        {
            V::Sampler::$method(&low.borrow().value, &high.borrow().value).map(|inner| Self(inner, PhantomData))
        }
    };
}

uniform!(Quantity: Unit, Point: Scale);
