//! The iCE40 parts that the lab design fits.

use serde::Deserialize;

/// A part, named as nextpnr-ice40 names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Device {
    /// 1,280 logic cells.
    #[serde(alias = "HX1K")]
    Hx1k,
    /// 1,280 logic cells, low power.
    #[serde(alias = "LP1K")]
    Lp1k,
    /// 7,680 logic cells; also the HX4K.
    #[serde(alias = "HX8K")]
    Hx8k,
    /// 7,680 logic cells, low power; also the LP4K.
    #[serde(alias = "LP8K")]
    Lp8k,
    /// 5,280 logic cells.
    #[serde(alias = "UP5K")]
    Up5k,
}

impl Device {
    /// Its name in lower case, such as `hx1k`.
    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    /// The die, as the `.device` line of an unpacked bitstream gives it.
    pub fn die(self) -> &'static str {
        match self {
            Self::Hx1k | Self::Lp1k => "1k",
            Self::Hx8k | Self::Lp8k => "8k",
            Self::Up5k => "5k",
        }
    }

    /// The packages that IceStorm's chip database has for the die.
    pub(crate) fn packages(self) -> impl Iterator<Item = &'static str> {
        let list = match self.die() {
            "1k" => "cb121 cb132 cb81 cm121 cm36 cm49 cm81 qn84 swg16tr tq144 vq100",
            "5k" => "sg48 uwg30",
            _ => {
                "bg121 bg121:4k cb132 cb132:4k cm121 cm121:4k cm225 cm225:4k cm81 cm81:4k ct256 \
                  tq144:4k"
            }
        };
        list.split_whitespace()
    }
}
