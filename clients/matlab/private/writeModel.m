function file = writeModel(folder, model)
% The model file is JSON, which is YAML too, so that no text can leave its place.
slots = {'E', 'A', 'B', 'C', 'D', 'B1', 'B2', 'C1', 'C2', 'D11', 'D12', 'D21', 'D22', 'mass', ...
    'damping', 'stiffness', 'input', 'position_output', 'velocity_output', 'acceleration_output', ...
    'feedthrough'};
scalars = {'measurements', 'controls', 'damping_ratio'};
unknown = setdiff(fieldnames(model), [slots, scalars, {'bounds', 'controller', 'plus', 'Ts', 'name', ...
    'goals', 'constraints', 'plant', 'weights'}]);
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
added = struct();
if isfield(model, 'plus')
    added = model.plus;
end
if ~isstruct(added) || ~isscalar(added) || ~all(ismember(fieldnames(added), slots))
    refuse('plus must be one struct of terms. Set it as in added.A = {''h'', A1}.');
end
for slot = slots
    terms = [termsOf(slot{1}, model); termsOf(slot{1}, added)];
    if isempty(terms)
        continue
    end
    % Beside states, a single 0 stands for a zero matrix of any size.
    if isfield(model, 'mass') || ~isempty(termsOf('A', model))
        terms(cellfun(@(x) isequal(x, 0), terms(:, 2)), :) = [];
    end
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
    if isempty(products)
        products = {'0'};
    end
    equations.(slot{1}) = strjoin(products, ' + ');
end
outputs = intersect(fieldnames(equations), {'position_output', 'velocity_output', 'acceleration_output'});
unused = cellfun(@(slot) strcmp(equations.(slot), '0'), outputs);
if ~all(unused)
    equations = rmfield(equations, outputs(unused));
end
if isempty(fieldnames(equations)) ~= isfield(model, 'plant')
    refuse('The model has no matrix, or has a plant beside them. Give it A, B and C, or a plant as text.');
elseif ~isempty(fieldnames(data))
    save(fullfile(folder, 'matrices.mat'), '-v6', '-struct', 'data');
end

for key = scalars(isfield(model, scalars))
    equations.(key{1}) = model.(key{1});
end
section = 'system';
if isfield(model, 'mass')
    section = 'structure';
elseif isPlant(model)
    section = 'plant';
end
system = object(members(equations, true));
if any(isfield(model, {'plant', 'weights'}))
    section = 'loop';
    system = loopOf(model, system);
end
entries = [members(document, false), {['"' section '": ' system]}];
if isfield(model, 'goals')
    if ~isstruct(model.goals) || ~all(structfun(@isstruct, model.goals))
        refuse('goals must be a struct of structs, as in goals.stroke = struct(''outputs'', 2, ''at_most'', 16).');
    end
    goals = cellfun(@(name) [json(name) ': ' object(members(model.goals.(name), true))], ...
        fieldnames(model.goals)', 'UniformOutput', false);
    entries{end + 1} = ['"goals": ' object(goals)];
end
if isfield(model, 'constraints')
    entries{end + 1} = ['"constraints": ' json(cellstr(model.constraints))];
end
if isfield(model, 'controller')
    entries{end + 1} = ['"controller": ' json(withRows(model.controller))];
end
if hasUnspecifiedStep(model)
    entries{end + 1} = '"sample-time": 1';
elseif isfield(model, 'Ts') && ~isequal(model.Ts, 0)
    entries{end + 1} = ['"sample-time": ' json(model.Ts)];
end
file = fullfile(folder, 'model.hinf');
stream = fopen(file, 'w');
fwrite(stream, unicode2native(object(entries), 'UTF-8'));
fclose(stream);
end

function text = loopOf(model, plant)
if isfield(model, 'plant') && iscell(model.plant)
    plant = json(num2cell(model.plant, 2));
elseif isfield(model, 'plant')
    plant = json(model.plant);
end
entries = {['"plant": ' plant]};
if isfield(model, 'weights')
    entries{end + 1} = ['"weights": ' json(model.weights)];
end
text = object(entries);
end

function text = equationOf(weight)
[numerator, denominator] = tfdata(weight, 'vector');
if ~isnumeric(numerator) || ~isct(weight)
    refuse('A weight is a continuous transfer function with one input and one output.');
end
terms = @(row) sprintf('+ (%.17g)*s^%d ', [row; numel(row) - 1:-1:0]);
text = ['(' terms(numerator) ')/(' terms(denominator) ')'];
end

function terms = termsOf(slot, model)
if ~isfield(model, slot) || isempty(model.(slot))
    terms = cell(0, 2);
elseif iscell(model.(slot))
    terms = model.(slot);
else
    terms = {1, model.(slot)};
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
elseif any(cellfun(@(kind) isa(value, kind), {'tf', 'zpk', 'ss'}))
    text = json(equationOf(value));
elseif islogical(value) && isscalar(value)
    text = mat2str(value);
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
