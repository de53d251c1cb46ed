function [result, tuned, controller] = hinfmin(command, model, varargin)
%HINFMIN Minimize the H-infinity norm of a sparse parametric system, in MATLAB or Octave.
%   RESULT = HINFMIN('minimize', MODEL) finds the parameters with the lowest peak gain.
%   RESULT = HINFMIN('norm', MODEL, 'at', struct('h', 3)) gives the peak gain at one point.
%   [RESULT, TUNED, K] = HINFMIN(...) also returns the system there, and a plant's controller.
%
%   MODEL is the path of a model, an SS, TF, ZPK, SPARSS or MECHSS object, or a struct with A, B, C
%   and perhaps D and E. Each is a matrix, or a cell with one row {coefficient, matrix} for each term:
%
%       sys.A = {'1', A0; '-h', A1};
%       sys.B = B;
%       sys.C = C;
%       sys.bounds.h = [1 1e4];
%       result = hinfmin('minimize', sys, 'optimizer', 'global');
%       disp(result.norm), disp(result.parameters.h)
%
%   Matrices may be complex, and a coefficient may hold the Laplace variable s and the imaginary
%   unit i, as in 'exp(-tau*s)'. An object gets its parameters from terms that are added to it:
%
%       added.damping = {'c', D1};
%       [result, tuned] = hinfmin('minimize', G, 'plus', added, 'bounds', struct('c', [0 50]));
%
%   To design a controller, add the numbers of measurements and controls, which are the last
%   outputs and inputs as for HINFSYN, and the controller's order:
%
%       [result, loop, K] = hinfmin('minimize', P, 'measurements', 1, 'controls', 1, ...
%           'controller', struct('order', 2));
%
%   'goals', 'constraints' and uncertain bounds are as in a model file. With 'weights' on S, KS and
%   T, MODEL is the plant of a loop; a struct may hold it as text:
%
%       result = hinfmin('minimize', struct('plant', '2*exp(-s)/(5*s + 1)'), ...
%           'weights', struct('S', '0.5 + 0.3/s'), 'controller', struct('pid', true));
%
%   HINFMIN('tradeoff', MODEL, 'goal', NAME) gives the lowest norm over that goal's limit.
%
%   Further name-value pairs are the command line's options; 'program' is the path of hinfmin.
%   RESULT has the keys of 'hinfmin minimize --json'. docs/clients.md has the details.

if nargin < 2 || ~any(strcmp(command, {'minimize', 'norm', 'tradeoff'})) || mod(numel(varargin), 2) ~= 0
    refuse('Call hinfmin(''minimize'', MODEL, NAME, VALUE, ...), or likewise ''norm'' or ''tradeoff''.');
end
folder = tempname();
mkdir(folder);
cleanup = onCleanup(@() removeFolder(folder));
[program, options, parts, matFile] = readOptions(varargin);
if isText(model) && ~isempty(fieldnames(parts))
    refuse('A model file has its own bounds, terms and controller. Give them there.');
elseif isText(model)
    file = char(model);
else
    parts = partsOf(model, parts);
    file = writeModel(folder, parts);
end
if nargout > 1 && isempty(matFile)
    matFile = fullfile(folder, 'tuned.mat');
end
if ~isempty(matFile)
    options{end + 1} = ['--mat=' matFile];
end
result = readResult(runProgram([{program, char(command), '--json'}, options, {'--', file}], folder));
if nargout > 1
    [tuned, controller] = readSystems(matFile, model, parts);
end
end

function [program, options, parts, matFile] = readOptions(pairs)
program = getenv('HINFMIN');
options = {};
parts = struct();
matFile = '';
for k = 1:2:numel(pairs)
    if ~isText(pairs{k})
        refuse('Options are pairs of a name and a value.');
    end
    name = strrep(char(pairs{k}), '_', '-');
    value = pairs{k + 1};
    if strcmp(name, 'program')
        program = char(value);
    elseif strcmp(name, 'mat')
        matFile = char(value);
    elseif any(strcmp(name, {'bounds', 'plus', 'damping-ratio', 'measurements', 'controls', 'controller', 'name', ...
            'goals', 'constraints', 'weights'}))
        parts.(strrep(name, '-', '_')) = value;
    elseif strcmp(name, 'at')
        if ~isstruct(value) || ~all(structfun(@(x) isnumeric(x) && isscalar(x), value))
            refuse('''at'' must be a struct of numbers, as in struct(''h'', 3).');
        end
        for field = fieldnames(value)'
            options{end + 1} = ['--at=' field{1} '=' numbers(value.(field{1}), '')]; %#ok<AGROW>
        end
    elseif strcmp(name, 'limits')
        options{end + 1} = ['--limits=' numbers(value, ',')]; %#ok<AGROW>
    elseif isText(value)
        options{end + 1} = ['--' name '=' char(value)]; %#ok<AGROW>
    elseif islogical(value)
        options{end + 1} = ['--' name '=' mat2str(value)]; %#ok<AGROW>
    else
        options{end + 1} = ['--' name '=' numbers(value, ':')]; %#ok<AGROW>
    end
end
if isempty(program)
    program = findProgram();
end
end

function program = findProgram()
% The one that this file came with, or else the one on the PATH.
home = fileparts(fileparts(fileparts(mfilename('fullpath'))));
name = 'hinfmin';
if ispc
    name = 'hinfmin.bat';
end
program = name;
for place = {fullfile(home, name), fullfile(home, 'bin', name)}
    if exist(place{1}, 'file') == 2
        program = place{1};
    end
end
end

function result = readResult(text)
% JSON has no infinity, so HinfMin writes it as a string.
text = regexprep(text, '(?<=[\s\[])"(-?)inf"(?!:)', '$1Inf');
result = jsondecode(regexprep(text, '(?<=[\s\[])"nan"(?!:)', 'NaN'));
if isempty(result.warnings)
    result.warnings = {};
end
if isfield(result, 'controller') && isstruct(result.controller) && isempty(result.controller.AK)
    [controls, measurements] = size(result.controller.DK);
    result.controller.AK = zeros(0, 0);
    result.controller.BK = zeros(0, measurements);
    result.controller.CK = zeros(controls, 0);
end
for note = result.warnings(:)'
    warning('hinfmin:result', '%s', note{1});
end
if strcmp(result.status, 'infeasible')
    warning('hinfmin:early', 'The problem is infeasible: %s.', result.evidence.stop_reason);
elseif ~strcmp(result.status, 'converged')
    warning('hinfmin:early', 'The run stopped early (%s); this is the best point so far.', ...
        result.status);
end
end

function removeFolder(folder)
if exist('OCTAVE_VERSION', 'builtin')
    confirm_recursive_rmdir(false, 'local');
end
[~] = rmdir(folder, 's');
end
