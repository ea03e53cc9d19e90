function [times, values] = epilab_model()
% A model from Epilab, for Octave or MATLAB. Keep the file's name, epilab_model.m, and type: epilab_model

{{params}}
t_end = {{until}};
names = {{{names}}};
?events
?events % What the rules remember.
?events {{switches}}
?events {{memory}}
?events stopped = false;
?events holds = [];

[times, values] = run();
fprintf('t = %.10g\n', times(end));
for column = 1:numel(names)
    fprintf('%s = %.10g\n', names{column}, values(end, column));
end
if nargout == 0
    plot(times, values);
    legend(names, 'Interpreter', 'none');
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
?events
?events % The solver stops wherever one of these changes. In between they are kept in `holds`, so the rates are smooth.
?events function result = comparisons(t, u)
?events     {{comparisons}}
?events end
?events
?events % Fires the rules that are due, which may change u.
?events function [u, fires] = apply_rules(t, u)
?events     {{rules}}
?events end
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
        rows = lsode(@(u, t) rates(moments(1) + t, u), u, since);
    else
        [~, rows] = ode15s(@(t, u) rates(moments(1) + t, u), since, u, odeset('RelTol', 1e-11, 'AbsTol', 1e-30));
        if numel(moments) == 2
            rows = rows([1, end], :);
        end
    end
end
?events
?events % Bisects for the moment just after a comparison changes.
?events function [later, u_later] = locate(t, u, later, u_later)
?events     while later - t > 1e-12 * t_end
?events         middle = (t + later) / 2;
?events         rows = integrate([t, middle], u);
?events         if isequal(comparisons(middle, rows(end, :)'), holds)
?events             t = middle;
?events             u = rows(end, :)';
?events         else
?events             later = middle;
?events             u_later = rows(end, :)';
?events         end
?events     end
?events end

function [all_t, all_u] = run()
    grid = linspace(0, t_end, 2001);
?plain     all_t = grid';
?plain     all_u = integrate(grid, start(0));
?events     t = 0;
?events     u = start(0);
?events     all_t = [];
?events     all_u = [];
?events     while true
?events         for pass = 1:100
?events             [u, fires] = apply_rules(t, u);
?events             if ~any(fires)
?events                 break
?events             elseif pass == 100
?events                 error('The rules fire without end at t = %g.', t);
?events             end
?events         end
?events         all_t = [all_t; t];
?events         all_u = [all_u; u'];
?events         if stopped || t >= t_end
?events             return
?events         end
?events
?events         % Go a stretch ahead, and keep the part before the first comparison changes.
?events         ahead = [t, grid(find(grid > t, 100))];
?events         holds = comparisons(t, u);
?events         rows = integrate(ahead, u);
?events         for row = 2:numel(ahead)
?events             t = ahead(row);
?events             u = rows(row, :)';
?events             if ~isequal(comparisons(t, u), holds)
?events                 [t, u] = locate(ahead(row - 1), rows(row - 1, :)', t, u);
?events                 break
?events             end
?events         end
?events         all_t = [all_t; ahead(2:row - 1)'];
?events         all_u = [all_u; rows(2:row - 1, :)];
?events     end
end

end
