function time_lu(name, models, file, repeats)
  % Write a model's iωE - A to a file, and print the seconds that UMFPACK takes at 0 and at ω.
  switch name
    case 'anemometer'
      s = load(fullfile(models, 'paper', 'anemometer_1p.mat')).sys;
      E = s.E{1}; A = (s.A{1} + s.A{2}) / 2; w = 100;
    case 'secm'
      s = load(fullfile(models, 'paper', 'SECM.mat')).sys;
      E = s.E{1}; A = 2 * s.A{1} + 2 * s.A{2} - s.A{3}; w = 1;
    case 'rail'
      s = load(fullfile(models, 'benchmarks', 'rail_79841.mat'));
      E = s.E; A = s.A; w = 1;
    case 'heat'
      m = 50; I = speye(m); T = m^2 * spdiags(ones(m, 1) * [1 -2 1], -1:1, m, m);
      E = speye(m^3); A = kron(T, kron(I, I)) + kron(I, kron(T, I)) + kron(I, kron(I, T)); w = 10;
  end
  D = 1i * w * E - A;
  [rows, ~, values] = find(D);
  out = fopen(file, 'w', 'ieee-be');
  fwrite(out, [length(D), nnz(D), 0, cumsum(full(sum(D ~= 0))), rows' - 1], 'int32');
  fwrite(out, [real(values); imag(values)], 'double');
  fclose(out);
  printf('{"order": %d, "real": %g, "complex": %g}\n', length(D), least(-A, repeats), least(D, repeats));
end

function best = least(D, repeats)
  best = Inf;
  for k = 1:repeats
    started = tic;
    [L, U, P, Q] = lu(D);
    best = min(best, toc(started));
  end
end
