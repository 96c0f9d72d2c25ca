/// The search works up to this many buckets. Beyond it the answer is the best row pattern.
pub(crate) const MOST_SEARCHED: usize = 2000;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum Method {
    /// Pulsation with fast relaxation, mixed shakes and an exact polish
    #[default]
    Pds,
    /// The paper's steps with plain shaking alone
    Classic,
    /// Row patterns only
    Rows,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Settings {
    pub seed: u64,
    pub method: Method,
    /// The amount of work, where 1 is the default. With infinity, the host stops the search.
    pub effort: f64,
    /// A diameter that is wide enough to end the search for the widest.
    pub stop_at: Option<f64>,
}

impl Default for Settings {
    fn default() -> Self {
        Self { seed: 1, method: Method::default(), effort: 1.0, stop_at: None }
    }
}
