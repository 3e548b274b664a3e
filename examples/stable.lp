% A logic program
% Two rules block each other, so there are two
% stable models, also called answer sets.
%
% Notice: "not rain" holds where rain cannot be
% derived. The rules are in clingo's language.
% Try: delete the second rule.

walk :- not rain.
rain :- not walk.
bus :- rain.
