//! Typical densities of materials. Real samples vary, some widely.

use crate::dimensions::Density;

constants! {
    AIR: Density = 1.2, "density of air";
    ALUMINIUM: Density = 2700.0, "density of aluminium";
    CONCRETE: Density = 2400.0, "density of concrete";
    COPPER: Density = 8940.0, "density of copper";
    DIAMOND: Density = 3500.0, "density of diamond";
    GLASS: Density = 2500.0, "density of glass";
    GOLD: Density = 19320.0, "density of gold";
    ICE: Density = 916.7, "density of ice";
    IRON: Density = 7870.0, "density of iron";
    NYLON: Density = 1150.0, "density of nylon";
    PLASTIC: Density = 1175.0, "density of plastic";
    PLATINUM: Density = 21450.0, "density of platinum";
    SALT_WATER: Density = 1030.0, "density of salt water";
    SAND: Density = 1600.0, "density of sand";
    SILICON: Density = 2330.0, "density of silicon";
    SILVER: Density = 10500.0, "density of silver";
    STEEL: Density = 7850.0, "density of steel";
    TITANIUM: Density = 4540.0, "density of titanium";
    WATER: Density = 1000.0, "density of water";
    WOOD: Density = 700.0, "density of wood";
}
