//! Stores an uncertain value as a struct, since its printed form is rounded.

use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::Quantity;
use crate::dimensions::Dimensionless;
use crate::uncertainty::measurand::InSi;
use crate::uncertainty::uncertain::Spread;
use crate::uncertainty::{Distribution, Measurand, Uncertain};

#[derive(Serialize, Deserialize)]
#[serde(remote = "Distribution", rename_all = "snake_case")]
enum StoredDistribution {
    Normal,
    Rectangular,
    Triangular,
    Arcsine,
}

// Without `deny_unknown_fields`, a misspelt field would silently take its default.
#[derive(Serialize, Deserialize)]
#[serde(rename = "Uncertain", deny_unknown_fields)]
struct Stored<Value, Deviation> {
    value: Value,
    deviation: Deviation,
    /// A quantity is text, which keeps every digit and can be infinite, unlike a number in JSON.
    #[serde(default = "infinite")]
    degrees_of_freedom: Quantity<Dimensionless>,
    #[serde(default = "normal", with = "StoredDistribution")]
    distribution: Distribution,
}

fn infinite() -> Quantity<Dimensionless> {
    Quantity::new(f64::INFINITY)
}

fn normal() -> Distribution {
    Distribution::Normal
}

impl<M: Measurand<Value: Serialize>> Serialize for Uncertain<M> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // A value that `Deserialize` would reject is an error here too.
        Self::checked(self.spread).map_err(serde::ser::Error::custom)?;
        let stored = Stored {
            value: self.value(),
            deviation: self.deviation(),
            degrees_of_freedom: Quantity::new(self.degrees_of_freedom()),
            distribution: self.distribution(),
        };
        stored.serialize(serializer)
    }
}

impl<'de, M: Measurand<Value: DeserializeOwned>> Deserialize<'de> for Uncertain<M> {
    fn deserialize<S: Deserializer<'de>>(deserializer: S) -> Result<Self, S::Error> {
        let stored = Stored::<M::Value, Quantity<M::Dimension>>::deserialize(deserializer)?;
        let spread = Spread {
            value: stored.value.in_si(),
            deviation: stored.deviation.value,
            freedom: stored.degrees_of_freedom.value,
            distribution: stored.distribution,
        };
        Self::checked(spread).map_err(Error::custom)
    }
}
