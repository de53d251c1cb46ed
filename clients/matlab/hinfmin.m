function result = hinfmin(command, model, varargin)
%HINFMIN Minimize the H-infinity norm of a sparse parametric system, in MATLAB or Octave.
%   RESULT = HINFMIN('minimize', MODEL) finds the parameters with the lowest peak gain.
%   RESULT = HINFMIN('norm', MODEL, 'at', struct('h', 3)) gives the peak gain at one point.
%
%   MODEL is the path of a model, or a struct with A, B, C and perhaps D and E. Each is a
%   matrix, or a cell with one row {coefficient, matrix} for each term:
%
%       sys.A = {'1', A0; '-h', A1};
%       sys.B = B;
%       sys.C = C;
%       sys.bounds.h = [1 1e4];
%       result = hinfmin('minimize', sys, 'optimizer', 'global');
%       disp(result.norm), disp(result.parameters.h)
%
%   Matrices may be complex, and a coefficient may hold the Laplace variable s and the imaginary
%   unit i, as in 'exp(-tau*s)'.
%
%   To design a controller, add the numbers sys.measurements and sys.controls, which are the last
%   outputs and inputs as for HINFSYN, and sys.controller.order.
%
%   Further name-value pairs are the command line's options; 'program' is the path of hinfmin.
%   RESULT has the keys of 'hinfmin minimize --json'. docs/clients.md has the details.

if nargin < 2 || ~any(strcmp(command, {'minimize', 'norm'})) || mod(numel(varargin), 2) ~= 0
    refuse('Call hinfmin(''minimize'', MODEL, NAME, VALUE, ...) or hinfmin(''norm'', ...).');
end
folder = tempname();
mkdir(folder);
cleanup = onCleanup(@() removeFolder(folder));
if isstruct(model) && isscalar(model)
    file = writeModel(folder, model);
elseif isText(model)
    file = char(model);
else
    refuse('MODEL must be a path, or a struct with the matrices.');
end
[program, options] = readOptions(varargin);
words = cellfun(@quoted, [{program, char(command), '--json'}, options, {'--', file}], ...
    'UniformOutput', false);
outFile = fullfile(folder, 'result.json');
errorFile = fullfile(folder, 'errors.txt');
call = [strjoin(words, ' ') ' > ' quoted(outFile) ' 2> ' quoted(errorFile)];
if ispc
    call = ['call ' call];
end
status = system(call);
output = readText(outFile);
stoppedEarly = 3;
if (status ~= 0 && status ~= stoppedEarly) || isempty(output)
    error('hinfmin:failed', '%s', tidyMessage(readText(errorFile), folder));
end
result = readResult(output);
end

function [program, options] = readOptions(pairs)
program = getenv('HINFMIN');
options = {};
for k = 1:2:numel(pairs)
    if ~isText(pairs{k})
        refuse('Options are pairs of a name and a value.');
    end
    name = strrep(char(pairs{k}), '_', '-');
    value = pairs{k + 1};
    if strcmp(name, 'program')
        program = char(value);
    elseif strcmp(name, 'at')
        if ~isstruct(value) || ~all(structfun(@(x) isnumeric(x) && isscalar(x), value))
            refuse('''at'' must be a struct of numbers, as in struct(''h'', 3).');
        end
        for field = fieldnames(value)'
            options{end + 1} = ['--at=' field{1} '=' numbers(value.(field{1}), '')]; %#ok<AGROW>
        end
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

function file = writeModel(folder, model)
% The model file is JSON, which is YAML too, so that no text can leave its place.
slots = {'E', 'A', 'B', 'C', 'D', 'B1', 'B2', 'C1', 'C2', 'D11', 'D12', 'D21', 'D22', 'mass', ...
    'damping', 'stiffness', 'input', 'position_output', 'velocity_output', 'acceleration_output', ...
    'feedthrough'};
counts = {'measurements', 'controls'};
unknown = setdiff(fieldnames(model), [slots, counts, {'bounds', 'controller', 'Ts', 'name'}]);
if ~isempty(unknown)
    refuse(['The field ''' unknown{1} ''' has no meaning in a model. See ''help hinfmin''.']);
end
document = struct('format', 1, 'name', 'model', 'parameters', struct(), 'matrices', struct());
if isfield(model, 'name')
    document.name = model.name;
end
if isfield(model, 'bounds')
    document.parameters = model.bounds;
end
if ~isstruct(document.parameters)
    refuse('bounds must be a struct of ranges, as in struct(''h'', [1 100]).');
end
data = struct();
equations = struct();
for slot = slots(isfield(model, slots))
    terms = termsOf(slot{1}, model.(slot{1}));
    products = cell(1, size(terms, 1));
    for k = 1:size(terms, 1)
        name = sprintf('%s_%d', slot{1}, k);
        while isfield(document.parameters, name)
            name = [name '_']; %#ok<AGROW>
        end
        data.(name) = double(terms{k, 2});
        document.matrices.(name) = ['matrices.mat#' name];
        products{k} = [factorOf(slot{1}, terms{k, 1}) name];
    end
    if ~isempty(products)
        equations.(slot{1}) = strjoin(products, ' + ');
    end
end
if isempty(fieldnames(data))
    refuse('The model has no matrix. Give it A, B and C.');
end
save(fullfile(folder, 'matrices.mat'), '-v6', '-struct', 'data');

for count = counts(isfield(model, counts))
    equations.(count{1}) = model.(count{1});
end
section = 'system';
if isfield(model, 'mass')
    section = 'structure';
elseif any(isfield(model, [{'B1', 'controller'}, counts]))
    section = 'plant';
end
entries = [members(document, false), {['"' section '": ' object(members(equations, true))]}];
if isfield(model, 'controller')
    entries{end + 1} = ['"controller": ' json(withRows(model.controller))];
end
if isfield(model, 'Ts') && ~isequal(model.Ts, 0)
    entries{end + 1} = ['"sample-time": ' json(model.Ts)];
end
file = fullfile(folder, 'model.hinf');
stream = fopen(file, 'w');
fwrite(stream, unicode2native(object(entries), 'UTF-8'));
fclose(stream);
end

function terms = termsOf(slot, value)
if isempty(value)
    terms = cell(0, 2);
elseif iscell(value)
    terms = value;
else
    terms = {1, value};
end
isMatrix = @(x) (isnumeric(x) || islogical(x)) && ismatrix(x);
isCoefficient = @(x) isText(x) || (isnumeric(x) && isscalar(x));
if size(terms, 2) ~= 2 || ~all(cellfun(isCoefficient, terms(:, 1)) & cellfun(isMatrix, terms(:, 2)))
    refuse([slot ' must be a matrix, or a cell with a row {coefficient, matrix} for each term.']);
end
end

function text = factorOf(slot, coefficient)
if isText(coefficient)
    text = char(coefficient);
elseif imag(coefficient) ~= 0
    text = [numbers(real(coefficient), '') ' + ' numbers(imag(coefficient), '') 'i'];
else
    text = numbers(real(coefficient), '');
end
depths = cumsum([0, (text == '(') - (text == ')')]);
if any(depths < 0) || depths(end) ~= 0
    refuse(['The brackets of the coefficient ''' text ''' in ' slot ' do not match.']);
end
if strcmp(text, '1')
    text = '';
else
    text = ['(' text ')*'];
end
end

function controller = withRows(controller)
% A controller's matrix is a list of rows, however small it is. NaN marks a free entry.
names = {'AK', 'BK', 'CK', 'DK'};
for name = names(isfield(controller, names))
    entries = controller.(name{1});
    if ~iscell(entries)
        free = isnan(entries);
        entries = num2cell(entries);
        entries(free) = {'free'};
    end
    controller.(name{1}) = num2cell(entries, 2);
end
end

function text = json(value)
% JSONENCODE would round the numbers.
if isText(value)
    text = regexprep(char(value), '(["\\])', '\\$1');
    text(double(text) < 32) = ' ';
    text = ['"' text '"'];
elseif isstruct(value)
    text = object(members(value, false));
elseif iscell(value)
    text = ['[' strjoin(cellfun(@json, value(:)', 'UniformOutput', false), ', ') ']'];
elseif isscalar(value)
    text = numbers(value, '');
else
    text = ['[' numbers(value, ', ') ']'];
end
end

function entries = members(value, dashed)
entries = fieldnames(value)';
for k = 1:numel(entries)
    key = entries{k};
    if dashed
        key = strrep(key, '_', '-');
    end
    entries{k} = [json(key) ': ' json(value.(entries{k}))];
end
end

function text = object(entries)
text = ['{' strjoin(entries, ', ') '}'];
end

function text = numbers(values, separator)
if ~isnumeric(values) || ~isreal(values)
    refuse('A bound, a parameter or an option is neither text nor a real number.');
end
text = strjoin(arrayfun(@(x) sprintf('%.17g', x), full(double(values(:)')), ...
    'UniformOutput', false), separator);
end

function word = quoted(text)
% One word for the shell, whatever the text holds.
if ~ispc
    word = ['''' strrep(text, '''', '''\''''') ''''];
elseif any(ismember(text, ['"%^&|<>!' char([10 13])]))
    refuse('On Windows, paths and options cannot hold any of " % ^ & | < > !');
else
    word = ['"' text '"'];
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
if ~strcmp(result.status, 'converged')
    warning('hinfmin:early', 'The run stopped early (%s); this is the best point so far.', ...
        result.status);
end
end

function text = tidyMessage(text, folder)
% The program's message, without the temporary files that the caller never saw.
text = strrep(text, [' in ' fullfile(folder, 'matrices.mat')], '');
text = strrep(strtrim(text), fullfile(folder, 'model.hinf'), 'model');
text = regexprep(text, '^hinfmin: model(?:, line \d+)? \((.*?)\): ', 'hinfmin: $1: ');
if isempty(text)
    text = 'hinfmin ended without a message.';
elseif ~strncmp(text, 'hinfmin: ', 9)
    text = [text ' (Put hinfmin on the PATH, or set HINFMIN to its path.)'];
end
end

function text = readText(file)
text = '';
stream = fopen(file, 'r');
if stream >= 0
    bytes = fread(stream, [1 Inf], '*uint8');
    fclose(stream);
    if ~isempty(bytes)
        text = native2unicode(bytes, 'UTF-8');
    end
end
end

function removeFolder(folder)
if exist('OCTAVE_VERSION', 'builtin')
    confirm_recursive_rmdir(false, 'local');
end
[~] = rmdir(folder, 's');
end

function answer = isText(value)
answer = ischar(value) || isa(value, 'string');
end

function refuse(message)
error('hinfmin:input', '%s', ['hinfmin: ' message]);
end
