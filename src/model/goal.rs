/// Which of the two questions is asked of a layer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Goal {
    MostBuckets { diameter: f64 },
    WidestBucket { count: usize },
}

impl Goal {
    /// The diameter, if it is the value that was given.
    pub fn diameter(self) -> Option<f64> {
        if let Self::MostBuckets { diameter } = self { Some(diameter) } else { None }
    }
}
