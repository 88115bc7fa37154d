//! Orders, dominators and loops of a graph whose entry is node 0.

pub struct Graph {
    /// The nodes that can be reached, in reverse postorder.
    pub order: Vec<usize>,
    pub predecessors: Vec<Vec<usize>>,
    /// The immediate one of each node.
    pub dominators: Vec<usize>,
    places: Vec<usize>,
}

impl Graph {
    /// By the method of Cooper, Harvey and Kennedy (2001).
    pub fn of(successors: &[Vec<usize>]) -> Self {
        let count = successors.len();
        let (mut order, mut is_seen, mut path) = (Vec::new(), vec![false; count], vec![(0, 0)]);
        let mut predecessors = vec![Vec::new(); count];
        is_seen[0] = true;
        while let Some((node, done)) = path.pop() {
            let Some(&next) = successors[node].get(done) else {
                order.push(node);
                continue;
            };
            predecessors[next].push(node);
            path.push((node, done + 1));
            path.extend((!std::mem::replace(&mut is_seen[next], true)).then_some((next, 0)));
        }
        order.reverse();
        let mut places = vec![usize::MAX; count];
        order.iter().enumerate().for_each(|(place, node)| places[*node] = place);
        let mut graph = Self { order, predecessors, dominators: vec![usize::MAX; count], places };
        graph.dominators[0] = 0;
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for &node in &graph.order[1..] {
                let known = graph.predecessors[node]
                    .iter()
                    .copied()
                    .filter(|from| graph.dominators[*from] != usize::MAX);
                let nearest = known.reduce(|a, b| graph.common_dominator(a, b)).unwrap_or(0);
                has_changed |= std::mem::replace(&mut graph.dominators[node], nearest) != nearest;
            }
        }
        graph
    }

    fn common_dominator(&self, mut a: usize, mut b: usize) -> usize {
        while a != b {
            if self.places[a] > self.places[b] {
                a = self.dominators[a];
            } else {
                b = self.dominators[b];
            }
        }
        a
    }

    /// The nodes of each loop in order, its head first, and the smallest loop first.
    pub fn loops(&self) -> Vec<Vec<usize>> {
        let mut all = Vec::new();
        for &head in &self.order {
            let goes_back = |from: &usize| {
                self.places[*from] >= self.places[head]
                    && self.common_dominator(*from, head) == head
            };
            let mut waiting: Vec<usize> =
                self.predecessors[head].iter().copied().filter(goes_back).collect();
            let mut body = std::collections::BTreeSet::from_iter(
                (!waiting.is_empty()).then_some(self.places[head]),
            );
            while let Some(node) = waiting.pop() {
                if body.insert(self.places[node]) {
                    waiting.extend(&self.predecessors[node]);
                }
            }
            all.extend(
                (!body.is_empty())
                    .then(|| body.iter().map(|place| self.order[*place]).collect::<Vec<_>>()),
            );
        }
        all.sort_by_key(Vec::len);
        all
    }
}
