% Writes the octave.* samples in this folder.
pkg load control
save_header_format_string("# Created by Octave");
M = [1.5 0 -2; 0 3e-7 0];
S = sparse(M);
a = 3;
s = struct("A", {{int16([1 -300]), speye(2) > 0}}, "f", @(x) [1; a*x], "note", "ab", "z", 1i, "r", 1:2:5);
sys = ss(-2, 3, 4, 0, 0.1);
save -text octave.text M S s sys
save -binary octave.binary M S s sys
save -hdf5 octave.hdf5 M S s
s = rmfield(s, "f");
save -v6 octave.v6 M S s sys
save -v4 octave.v4 M S
