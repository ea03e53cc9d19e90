function [times, values] = epilab_model()
% A model from Epilab, for Octave or MATLAB. Keep the file's name, epilab_model.m, and type: epilab_model

{{params}}
{{columns}}
t_end = {{until}};
names = {{{names}}};
?lets let_names = {{{let_names}}};
?lets let_values = [];
?lets ?sliding is_keeping = false;
% The curves to plot.
shown = {{{shown}}};
?events
?events % What the rules remember.
?events {{switches}}
?events {{memory}}
?events stopped = false;
?events holds = [];
?sliding % The levels at which an `if` now holds the states. Each row is a comparison's number, and a sign for every comparison:
?sliding % 1 if it is true on the same side of that level, -1 if on the other, and 0 if it is about something else.
?sliding levels = zeros(0, 1 + numel(comparisons(0, start(0))));
?sliding % The comparisons as the rules see them.
?sliding sees = [];
?sliding expected = [];
?delays % The past of the delayed quantities, as polynomials, and the time at which each of those starts.
?delays delayed = {{{delayed}}};
?delays history = { {-1, 0, before(0)'} };
?delays starts = -1;
?delays % The times at which an earlier jump or kink reaches the rates, and the stretch now being solved.
?delays breaks = [];
?delays window = [0, 0];
?delays instant = 1e-10 * t_end;
?mixed_delays is_sampling = false;

[times, values] = run();
fprintf('t = %.10g\n', times(end));
for column = 1:numel(names)
    fprintf('%s = %.10g\n', names{column}, values(end, column));
end
if nargout == 0
?lets     names = [names, let_names];
?lets     values = [values, let_values];
    dashes = {'-', '--', ':'};
    for column = 1:numel(shown)
        plot(times, values(:, strcmp(names, shown{column})), dashes{1 + mod(floor((column - 1) / 7), 3)});
        hold('on');
    end
    hold('off');
?log     set(gca, 'YScale', 'log', 'YLim', max(ylim) * [1e-9, 1]);
    legend(shown, 'Interpreter', 'none', 'Location', 'eastoutside');
    xlabel('t');
    clear times values
end

% The states at the start.
function u = start(t)
    {{start}}
end

% The right-hand sides of the differential equations.
function result = rates(t, u)
    {{rates}}
end
?lets
?lets % The named expressions.
?lets function result = lets(t, u)
?lets     {{lets}}
?lets end
?lets
?lets function keep_lets(moments, rows)
?lets ?sliding     is_keeping = true;
?lets     for row = 1:numel(moments)
?lets ?free         let_values(end + 1, :) = lets(moments(row), rows(row, :)');
?lets ?sliding         kept = mixed(moments(row), rows(row, :)', levels);
?lets ?sliding         let_values(end + 1, :) = kept(numel(names) + 1:end);
?lets     end
?lets ?sliding     is_keeping = false;
?lets end
?events
?events % The solver stops wherever one of these changes. In between they are kept in `holds`, so the rates are smooth.
?events function result = comparisons(t, u)
?events     {{comparisons}}
?events end
?events
?events % Fires the rules that are due, which may change u.
?events function [u, fires] = apply_rules(t, u)
?sliding     sees = look(t, u);
?events     {{rules}}
?events end
?sliding
?sliding % How far each comparison is on its true side.
?sliding function result = margins(t, u)
?sliding     {{margins}}
?sliding end
?sliding
?sliding % A row for each margin: its derivatives by t and by each state.
?sliding function slopes = gradients(t, u)
?sliding     steps = [1e-5 + 1e-9 * t; 1e-5 * abs(u) + 1e-8 * (max(abs(u)) + ~any(u))];
?sliding     slopes = [];
?sliding     for entry = 1:numel(steps)
?sliding         low = [t; u];
?sliding         high = low;
?sliding         low(entry) = low(entry) - steps(entry);
?sliding         high(entry) = high(entry) + steps(entry);
?sliding         change = margins(high(1), high(2:end)) - margins(low(1), low(2:end));
?sliding         slopes = [slopes, change / (high(entry) - low(entry))];
?sliding     end
?sliding end
?sliding
?sliding % The speeds of a level's margin on its two sides while the others hold, and the rates and margins there.
?sliding function [rise, fall, below, above] = both_sides(t, u, others, held)
?sliding     signs = held(2:end)';
?sliding     holds(signs ~= 0) = signs(signs ~= 0) < 0;
?sliding     below = mixed(t, u, others);
?sliding     holds(signs ~= 0) = signs(signs ~= 0) > 0;
?sliding     above = mixed(t, u, others);
?sliding     slopes = gradients(t, u);
?sliding     rise = slopes(held(1), :) * [1; below(1:numel(u))];
?sliding     fall = slopes(held(1), :) * [1; above(1:numel(u))];
?sliding end
?sliding
?sliding % The rates, then the margins, in the mix of each level's two sides that keeps it (Filippov's solution).
?sliding function result = mixed(t, u, held)
?mixed_delays     if isempty(held) && is_sampling
?mixed_delays         result = [rates(t, u); remembered(t, u)];
?mixed_delays         return
?mixed_delays     end
?lets ?sliding     if isempty(held) && is_keeping
?lets ?sliding         result = [rates(t, u); lets(t, u)];
?lets ?sliding         return
?lets ?sliding     end
?sliding     if isempty(held)
?sliding         result = [rates(t, u); margins(t, u)];
?sliding         return
?sliding     end
?sliding     [rise, fall, result, above] = both_sides(t, u, held(1:end - 1, :), held(end, :));
?sliding     if rise ~= 0
?sliding         result = rise * above - fall * result;
?sliding         result(abs(result) < 1e-13 * abs(rise * above)) = 0;  % What cancels but for rounding must not move at all.
?sliding         result = result / (rise - fall);
?sliding     end
?sliding end
?sliding
?sliding function result = mixed_rates(t, u)
?sliding     result = mixed(t, u, levels);
?sliding     result = result(1:numel(u));
?sliding end
?sliding
?sliding function [rise, fall] = speeds(t, u, row)
?sliding     [rise, fall] = both_sides(t, u, levels([1:row - 1, row + 1:end], :), levels(row, :));
?sliding end
?sliding
?sliding % The comparisons in the mix. One that is held at its level stays as it was on arrival.
?sliding function tests = look(t, u)
?sliding     tests = comparisons(t, u);
?sliding     if ~isempty(levels)
?sliding         frozen = holds;
?sliding         holds = tests;
?sliding         excess = mixed(t, u, levels);
?sliding         excess = excess(numel(u) + 1:end);
?sliding         holds = frozen;
?sliding         tests(abs(excess) > 0) = excess(abs(excess) > 0) > 0;
?sliding         held = any(levels(:, 2:end), 1);
?sliding         tests(held) = sees(held);
?sliding     end
?sliding end
?sliding
?sliding % The comparisons, and whether both sides still push towards each level.
?sliding function result = status(t, u)
?sliding     result = look(t, u);
?sliding     for row = 1:size(levels, 1)
?sliding         [rise, fall] = speeds(t, u, row);
?sliding         result = [result; rise >= 0 && fall <= 0];
?sliding     end
?sliding end
?sliding
?sliding % Moves u onto a level, or a hair to one side of it.
?sliding function u = place(t, u, row, side)
?sliding     slopes = gradients(t, u);
?sliding     [term, entry] = max(abs(slopes(row, 2:end)') .* (abs(u) + 1e-2 * (max(abs(u)) + ~any(u))));
?sliding     excess = margins(t, u) - side * 1e-13 * term;
?sliding     u(entry) = u(entry) - excess(row) / slopes(row, 1 + entry);
?sliding end
?sliding
?sliding % Takes hold of the levels just reached, and lets go of those that no longer hold.
?sliding function [u, has_changed] = update_levels(t, u)
?sliding     tests = comparisons(t, u);
?sliding     if isempty(holds)
?sliding         holds = tests;
?sliding     end
?sliding     crossed = tests ~= holds;
?sliding     arrival = [1; mixed_rates(t, u)];
?sliding     holds = tests;
?sliding     slopes = gradients(t, u);
?sliding     reach = 1e-9 * abs(slopes) * abs([t; u]) + 1e-11 * t_end * abs(slopes * arrival);
?sliding     is_near = abs(margins(t, u)) <= reach;
?sliding     old_levels = levels;
?sliding     levels = levels(is_near(levels(:, 1)), :);
?sliding     for row = 1:numel(tests)
?sliding         if crossed(row) && is_near(row) && any(slopes(row, 2:end)) && ~any(levels(:, 1 + row))
?sliding             cosines = slopes * slopes(row, :)' ./ sqrt(sum(slopes .^ 2, 2) * sum(slopes(row, :) .^ 2) + 1e-300);
?sliding             levels(end + 1, :) = [row; is_near .* (abs(cosines) > 1 - 1e-9) .* round(cosines)]';
?sliding         end
?sliding     end
?sliding     for row = 1:size(levels, 1)
?sliding         u = place(t, u, levels(row, 1), 0);
?sliding     end
?sliding     for row = size(levels, 1):-1:1
?sliding         [rise, fall] = speeds(t, u, row);
?sliding         if ~(rise >= 0 && fall <= 0)
?sliding             goes_above = (rise > 0 && fall > 0) || (~(rise < 0) && tests(levels(row, 1)));
?sliding             u = place(t, u, levels(row, 1), 2 * goes_above - 1);
?sliding             levels(row, :) = [];
?sliding             holds = comparisons(t, u);
?sliding         end
?sliding     end
?sliding     has_changed = numel(levels) ~= numel(old_levels) || any(levels(:) ~= old_levels(:));
?sliding end
?tables
?tables % How many of a table's points x has reached.
?tables function row = table_row(x, points)
?tables     row = nnz(points <= x);
?tables end
?tables
?tables function value = table_step(values, row)
?tables     value = values(max(row, 1));
?tables end
?tables
?tables function value = table_line(x, points, values, row)
?tables     value = table_step(values, row);
?tables     if row > 0 && row < numel(points)
?tables         value = value + (values(row + 1) - value) * (x - points(row)) / (points(row + 1) - points(row));
?tables     end
?tables end
?choice
?choice function value = choose(condition, value, other)
?choice     if ~condition
?choice         value = other;
?choice     end
?choice end

% The states at each of the moments, one row for each, starting from u at the first.
function rows = integrate(moments, u)
    % The solver's clock starts from 0, where even the shortest steps are not lost in rounding.
    since = moments - moments(1);
    if exist('OCTAVE_VERSION', 'builtin')
        lsode_options('relative tolerance', 1e-11);
        lsode_options('absolute tolerance', 1e-30);
        rows = lsode(@(u, t) {{field}}(moments(1) + t, u), u, since);
    else
        [~, rows] = ode15s(@(t, u) {{field}}(moments(1) + t, u), since, u, odeset('RelTol', 1e-11, 'AbsTol', 1e-30));
        if numel(moments) == 2
            rows = rows([1, end], :);
        end
    end
end
?sliding
?sliding % Past a level, the rates from before it may blow up. Then this goes less far.
?sliding function [moments, rows] = integrate_some(moments, u)
?sliding     for attempt = 1:20
?sliding         try
?sliding             rows = integrate(moments, u);
?sliding             return
?sliding         catch
?sliding             moments = moments(1) + [0, (moments(end) - moments(1)) / 4];
?sliding         end
?sliding     end
?sliding     rows = integrate(moments, u);
?sliding end
?events
?events % Bisects for the moment just after a comparison changes.
?events function [later, u_later] = locate(t, u, later, u_later)
?events     while later - t > 1e-12 * t_end
?events         middle = (t + later) / 2;
?events         rows = integrate([t, middle], u);
?crossing         if isequal(comparisons(middle, rows(end, :)'), holds)
?sliding         if isequal(status(middle, rows(end, :)'), expected)
?events             t = middle;
?events             u = rows(end, :)';
?events         else
?events             later = middle;
?events             u_later = rows(end, :)';
?events         end
?events     end
?events end
?delays
?delays function result = delays()
?delays     {{lags}}
?delays end
?delays
?delays % The delayed quantities before the start.
?delays function result = before(t)
?delays     {{before}}
?delays end
?delays
?delays % The delayed quantities now.
?delays function result = remembered(t, u)
?delays     {{remembered}}
?delays end
?delays
?delays % A quantity at the time t - lag. At an end of the stretch, it is on the stretch's side of any jump.
?delays function value = past(quantity, t, lag)
?delays     place = find(starts <= max(min(t, window(2) - instant), window(1) + instant) - lag, 1, 'last');
?delays     [first, last, terms] = history{max([place, 1])}{:};
?delays     share = min(max((t - lag - first) / (last - first), 0), 1);
?delays     value = cos(acos(2 * share - 1) * (0:size(terms, 1) - 1)) * terms(:, strcmp(delayed, quantity));
?delays end
?delays
?delays % Adds a stretch to the history, in as many pieces as it takes.
?delays function remember(first, u, last)
?delays     nodes = first + (1 - cos(linspace(0, pi, 11))) / 2 * (last - first);
?delays     rows = integrate(nodes, u);
?delays     samples = zeros(11, numel(delayed));
?delays     for row = 1:11
?mixed_delays         is_sampling = true;
?mixed_delays         sample = mixed(nodes(row), rows(row, :)', levels);
?mixed_delays         is_sampling = false;
?mixed_delays         samples(row, :) = sample(numel(u) + 1:end);
?free_delays         samples(row, :) = remembered(nodes(row), rows(row, :)');
?delays     end
?delays     terms = cos(linspace(pi, 0, 11)' * (0:10)) \ (samples - samples(1, :));
?delays     terms(1, :) = terms(1, :) + samples(1, :);
?delays     if last - first > 1e3 * instant && any(max(abs(terms(10:11, :))) > 1e-9 * max(abs(samples)) + 1e-14 * max(abs(u)))
?delays         remember(first, u, nodes(6));
?delays         remember(nodes(6), rows(6, :)', last);
?delays     else
?delays         history{end + 1} = {first, last, terms};
?delays         starts(end + 1) = first;
?delays     end
?delays end
?delays
?delays % Chooses the next stretch: no longer than a delay, and with no echo of an event inside it.
?delays function look_back(t, is_event)
?delays     echoes = t;
?delays     for attempt = 1:is_event * (1 + 2 * (numel(delays()) < 7))
?delays         echoes = echoes(:)' + delays();
?delays         breaks = unique([breaks(:); echoes(:)]);
?delays     end
?delays     breaks = breaks(breaks > t + instant);
?delays     last = min([t + min(delays()); breaks(:)]);
?delays     if last >= t_end - instant
?delays         last = t_end;
?delays     end
?delays     window = [t, last];
?delays end

function [all_t, all_u] = run()
    grid = linspace(0, t_end, 2001);
?plain     all_t = grid';
?plain     all_u = integrate(grid, start(0));
?plain ?lets     keep_lets(all_t, all_u);
?events     t = 0;
?events     u = start(0);
?events     all_t = [];
?events     all_u = [];
?events     while true
?delays         is_event = t == 0 || ~isequal(comparisons(t, u), holds);
?delays         look_back(t, is_event);
?delays         look_back(t, ~is_event && ~isequal(comparisons(t, u), holds));
?events         for pass = 1:100
?events             [u, fires] = apply_rules(t, u);
?sliding             if ~any(fires)
?sliding                 [u, fires] = update_levels(t, u);
?sliding             end
?events             if ~any(fires)
?events                 break
?events             elseif pass == 100
?events                 error('The rules fire without end at t = %g.', t);
?events             end
?events         end
?events         all_t = [all_t; t];
?events         all_u = [all_u; u'];
?events ?lets         keep_lets(t, u');
?sliding         if numel(all_t) > 15000
?sliding             error('The comparisons change without end at t = %g.', t);
?sliding         end
?events         if stopped || t >= t_end
?events             return
?events         end
?events
?events         % Go a stretch ahead, and keep the part before the first comparison changes.
?events         ahead = [t, grid(find(grid > t, 100))];
?delays         last = ahead(end);
?delays         if last > window(2) - instant
?delays             last = window(2);
?delays         end
?delays         ahead = [t, ahead(ahead > t + instant & ahead < last - instant), last];
?delays         began = t;
?delays         u_began = u;
?events         holds = comparisons(t, u);
?sliding         expected = status(t, u);
?crossing         rows = integrate(ahead, u);
?sliding         [ahead, rows] = integrate_some(ahead(1:min(end, 21)), u);
?events         for row = 2:numel(ahead)
?events             t = ahead(row);
?events             u = rows(row, :)';
?crossing             if ~isequal(comparisons(t, u), holds)
?sliding             if ~isequal(status(t, u), expected)
?events                 [t, u] = locate(ahead(row - 1), rows(row - 1, :)', t, u);
?events                 break
?events             end
?events         end
?events ?lets         keep_lets(ahead(2:row - 1), rows(2:row - 1, :));
?delays         remember(began, u_began, t);
?events         all_t = [all_t; ahead(2:row - 1)'];
?events         all_u = [all_u; rows(2:row - 1, :)];
?events     end
end

end
