% Writes the complex-octave.* samples in this folder.
save_header_format_string("# Created by Octave");
Z = [1.5+2i 0 -2; 0 -3i 0];
S = sparse(Z);
for form = {"text", "binary", "hdf5", "v4", "v6"}
  save(["-" form{1}], ["complex-octave." form{1}], "Z", "S");
end
