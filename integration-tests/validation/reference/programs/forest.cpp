// Minimises the sum of weight / 2 (x - target)^2 under x[i] - x[j] <= gap on every link, by a dual
// active-set method. It is the inner loop of link_update.py, and too slow in Python.
//
// The active links form a forest. A tree moves as one piece, and a link's multiplier is the flow
// through it. Vertices n + i and 2n + i are heavy anchors that stand for the lower and upper bounds
// of vertex i.
#include <algorithm>
#include <cmath>
#include <deque>
#include <vector>
using std::vector;

// An active link, on which x[high] - x[low] = gap.
struct Link {
  int high, low;
  double gap, flow;
};

struct Forest {
  int n;
  // The links of vertex v are start[v] to start[v + 1], each with its other end and its gap.
  const int *start, *other;
  const double *gaps, *weight, *target;
  double *x;

  vector<Link> links;
  vector<vector<int>> linksAt;
  vector<int> spare;  // The places in links that are free.

  // The last trees walked. A vertex is in one if its seen is the stamp.
  vector<int> tree[2], parentLink, seen;
  int stamp = 0;
  vector<double> sum;  // Scratch, for sums up or down a tree.

  // The vertices that have moved, and whose links may now be violated.
  std::deque<int> queue;
  vector<char> queued;

  int across(int link, int v) { return links[link].high + links[link].low - v; }
  int parent(int v) { return across(parentLink[v], v); }

  // Lists the tree of a root, parents first.
  void walk(int root, vector<int> &order) {
    order.assign(1, root);
    parentLink[root] = -1;
    for (size_t k = 0; k < order.size(); k++) {
      int v = order[k];
      seen[v] = stamp;
      for (int link : linksAt[v])
        if (link != parentLink[v]) {
          parentLink[across(link, v)] = link;
          order.push_back(across(link, v));
        }
    }
  }

  void cut(int link) {
    for (int v : {links[link].high, links[link].low})
      linksAt[v].erase(std::find(linksAt[v].begin(), linksAt[v].end(), link));
    spare.push_back(link);
  }

  void wake(int v) {
    if (v < n && !queued[v]) {
      queued[v] = 1;
      queue.push_back(v);
    }
  }

  // The warm start: places a tree at its own optimum, and cuts links until no flow is negative.
  void settle(int vertex) {
    vector<int> roots{vertex}, &order = tree[0];
    while (!roots.empty()) {
      walk(roots.back(), order);
      roots.pop_back();
      int root = *std::max_element(order.begin(), order.end(), [&](int p, int q) { return weight[p] < weight[q]; });
      if (root != order[0]) walk(root, order);
      double total = 0, pull = 0;
      for (int v : order) {
        sum[v] = v == root ? target[v]
                           : sum[parent(v)] + (links[parentLink[v]].high == v ? 1 : -1) * links[parentLink[v]].gap;
        total += weight[v];
        pull += weight[v] * (target[v] - sum[v]);
      }
      for (int v : order) {
        double placed = sum[v] + pull / total;
        if (std::fabs(placed - x[v]) > 1e-12) wake(v);
        x[v] = placed;
        sum[v] = weight[v] * (target[v] - placed);
      }
      int worst = -1;
      for (size_t k = order.size(); --k;) {
        int v = order[k], link = parentLink[v];
        links[link].flow = links[link].high == v ? sum[v] : -sum[v];
        sum[parent(v)] += sum[v];
        if (links[link].flow < 0 && (worst < 0 || links[link].flow < links[worst].flow)) worst = link;
      }
      if (worst >= 0) {
        roots.push_back(links[worst].high);
        roots.push_back(links[worst].low);
        cut(worst);
      }
    }
  }

  // Raises the flow of a violated link until it holds, cutting each link whose flow runs out on the way.
  void activate(int high, int low, double gap) {
    for (double flow = 0;;) {
      stamp++;
      walk(high, tree[0]);
      int dry = -1;
      double step = INFINITY;
      if (seen[low] == stamp) {  // Both ends are in one tree: flow goes round the cycle, and nothing moves.
        for (int v = low; v != high; v = parent(v))
          if (links[parentLink[v]].low == v && links[parentLink[v]].flow < step) step = links[dry = parentLink[v]].flow;
        if (dry < 0) return;
        for (int v = low; v != high; v = parent(v))
          links[parentLink[v]].flow += links[parentLink[v]].low == v ? -step : step;
      } else {  // Two trees move toward each other.
        walk(low, tree[1]);
        double total[2];
        for (int side : {0, 1}) {
          for (int v : tree[side]) sum[v] = weight[v];
          for (size_t k = tree[side].size(); --k;) sum[parent(tree[side][k])] += sum[tree[side][k]];
          total[side] = sum[tree[side][0]];
        }
        auto rate = [&](int side, int v) {
          return ((links[parentLink[v]].high == v) == (side == 0) ? 1 : -1) * sum[v] / total[side];
        };
        step = (x[high] - x[low] - gap) / (1 / total[0] + 1 / total[1]);
        for (int side : {0, 1})
          for (int v : tree[side])
            if (parentLink[v] >= 0 && rate(side, v) < 0 && links[parentLink[v]].flow < -step * rate(side, v))
              step = std::max(0., -links[dry = parentLink[v]].flow / rate(side, v));
        for (int side : {0, 1})
          for (int v : tree[side]) {
            double move = (side ? step : -step) / total[side];
            if (parentLink[v] >= 0) links[parentLink[v]].flow += step * rate(side, v);
            x[v] += move;
            if (std::fabs(move) > 1e-9) wake(v);
          }
      }
      flow += step;
      if (dry >= 0) {
        cut(dry);
        continue;
      }
      if (spare.empty()) {
        spare.push_back(links.size());
        links.emplace_back();
      }
      links[spare.back()] = {high, low, gap, flow};
      for (int v : {high, low}) linksAt[v].push_back(spare.back());
      spare.pop_back();
      return;
    }
  }
};

// Returns a forest with no active link. It keeps the pointers.
extern "C" Forest *forest(int n, const int *start, const int *other, const double *gaps) {
  auto f = new Forest{n, start, other, gaps};
  f->linksAt.resize(3 * n);
  f->parentLink.resize(3 * n);
  f->seen.resize(3 * n);
  f->sum.resize(3 * n);
  f->queued.resize(n);
  return f;
}

// Updates x from the last solve, given the vertices whose weight or target has changed since.
extern "C" void solve(Forest *f, const double *weight, const double *target, double *x, const int *changed, int count) {
  f->weight = weight;
  f->target = target;
  f->x = x;
  int n = f->n, stamp = ++f->stamp;
  for (int k = 0; k < count; k++)
    if (f->seen[changed[k]] != stamp) f->settle(changed[k]);
  while (!f->queue.empty()) {
    int v = f->queue.front(), high = -1, low = -1;
    f->queue.pop_front();
    f->queued[v] = 0;
    double worst = 1e-7, gap = 0;
    auto look = [&](int p, int q, double g) {
      if (x[p] - x[q] - g > worst) {
        worst = x[p] - x[q] - g;
        high = p;
        low = q;
        gap = g;
      }
    };
    look(n + v, v, 0);
    look(v, 2 * n + v, 0);
    if (high < 0)
      for (int k = f->start[v]; k < f->start[v + 1]; k++) {
        look(v, f->other[k], f->gaps[k]);
        look(f->other[k], v, f->gaps[k]);
      }
    if (high >= 0) {
      f->activate(high, low, gap);
      f->wake(v);
    }
  }
}
