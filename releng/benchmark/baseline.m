function baseline(name, n)
% The basic greedy subspace method with its published set-up, on UMFPACK and SLICOT.
% A speed baseline: one LU per interpolation point, ten initial points, a local inner search
% (from a coarse grid when there is one parameter), no stability check, no check of the peak.
%
%   octave -q --path DIR --eval "baseline('SECM')"      also T2DAL_BCI, anemometer_1p
%   octave -q --path DIR --eval "baseline('synthetic', 1e5)"
%
% The MAT file is read from the current folder.
% Needs Debian's octave, octave-control and libopenblas0-pthread. Prints one line of JSON;
% "seconds" leaves out Octave's start-up and reading the file.
  pkg load control;
  warning('off', 'all');
  if nargin < 2, n = 0; end
  s = benchmark_model(name, n);
  started = tic;

  t = linspace(0, 1, 10);
  frequencies = s.wmax * t;
  V = []; W = [];
  for k = 1:numel(t)
    [V, W] = expand(V, W, state_matrix(s, s.lb + t(k) * (s.ub - s.lb)), s, frequencies(k));
  end
  factorizations = numel(t);

  mu = (s.lb + s.ub) / 2; value = inf;
  for iteration = 1:20
    previous = mu; previous_value = value;
    mu = minimize_reduced(project(s, V, W), mu);
    A = state_matrix(s, mu);
    [value, w, used] = large_norm(A, s, frequencies);
    factorizations += used;
    frequencies = unique([frequencies, w]);
    if iteration > 1 && (norm(mu - previous) < 5e-7 * norm(mu + previous) ...
        || abs(value - previous_value) < 1e-6 * value), break; end
    [V, W] = expand(V, W, A, s, w);
    factorizations += 1;
  end
  disp(jsonencode(struct('model', name, 'order', rows(s.E), 'norm', value, 'parameters', {num2cell(mu')}, ...
    'iterations', iteration, 'factorizations', factorizations, 'seconds', toc(started))));
end

function s = benchmark_model(name, n)
  % A(mu) is the sum of s.A{k} weighted by s.G * [1; mu].
  if strcmp(name, 'synthetic')
    q = n / 2; b = spdiags(linspace(10, 1e3, q)', 0, q, q);
    s = struct('E', speye(n), 'B', repmat([2; 0], q, 1), 'C', repmat([1 0], 1, q), ...
      'G', eye(2), 'lb', 0.02, 'ub', 1, 'wmax', 100);
    s.A = {kron(b, sparse([0 1; -1 0])), kron(-b, speye(2))};
    return;
  end
  f = load([name '.mat']).sys;
  s = struct('E', f.E{1}, 'B', full(f.B{1}), 'C', full(f.C{1}), 'wmax', 10);
  s.A = f.A;
  switch name
    case 'T2DAL_BCI', s.G = [zeros(3, 1), -eye(3); 1 0 0 0]; s.lb = ones(3, 1); s.ub = 1e4 * s.lb; s.wmax = 100;
    case 'SECM', s.G = [0 1 0; 0 0 1; -1 0 0]; s.lb = [1; 1]; s.ub = exp([2; 2]);
    case 'anemometer_1p', s.G = [1 -1; 0 1]; s.lb = 0; s.ub = 1;
  end
end

function A = state_matrix(s, mu)
  g = s.G * [1; mu];
  A = g(1) * s.A{1};
  for k = 2:numel(g), A += g(k) * s.A{k}; end
end

function [V, W] = expand(V, W, A, s, w)
  D = 1i * w * s.E - A;
  if any(strncmpi(matrix_type(D), {'tridiagonal', 'banded'}, 6))
    x = D \ s.B;
    y = D' \ (s.C' * (s.C * x));
  else
    [L, U, P, Q, R] = lu(D);
    x = Q * (U \ (L \ (P * (R \ s.B))));
    y = R' \ (P' * (L' \ (U' \ (Q' * (s.C' * (s.C * x))))));
  end
  pairs = {real(x), real(y); imag(x), imag(y)};
  for k = 1:(1 + (w != 0))
    [v, kept_v] = orthogonalize(V, pairs{k, 1});
    [u, kept_u] = orthogonalize(W, pairs{k, 2});
    if max(kept_v, kept_u) > 1e-12, V = [V, v]; W = [W, u]; end
  end
end

function [v, kept] = orthogonalize(V, v)
  v /= norm(v); kept = 1;
  if isempty(V), return; end
  v -= V * (V' * v); v -= V * (V' * v);
  kept = norm(v); v /= kept;
end

function r = project(s, V, W)
  r = s;
  r.A = cellfun(@(A) W' * (A * V), s.A, 'UniformOutput', false);
  r.E = W' * (s.E * V); r.B = W' * s.B; r.C = s.C * V;
end

function [value, w] = small_norm(A, r)
  % SLICOT refuses a numerically singular E, so drop its null directions.
  [U, S, V] = svd(r.E);
  kept = diag(S) > 1e-13 * S(1);
  U = U(:, kept); V = V(:, kept);
  [value, w] = norm(dss(U' * A * V, U' * r.B, r.C * V, 0, S(kept, kept)), inf, 1e-9);
end

function [value, w, used] = large_norm(A, s, frequencies)
  V = []; W = [];
  for w = frequencies, [V, W] = expand(V, W, A, s, w); end
  used = numel(frequencies);
  s.A = {A}; value = inf;
  for k = 1:30
    previous = value;
    r = project(s, V, W);
    [value, w] = small_norm(r.A{1}, r);
    if abs(value - previous) < 1e-6 * value, break; end
    [V, W] = expand(V, W, A, s, w);
    used += 1;
  end
end

function mu = minimize_reduced(r, mu)
  width = r.ub - r.lb;
  f = @(x) log(small_norm(state_matrix(r, r.lb + x .* width), r));
  x = (mu - r.lb) ./ width;
  if isscalar(x)
    starts = [x, linspace(0, 1, 21)];
    [~, best] = min(arrayfun(f, starts));
    x = starts(best);
  end
  x = sqp(x, f, [], [], zeros(size(x)), ones(size(x)), 100, 1e-9);
  mu = r.lb + min(max(x, 0), 1) .* width;
end
