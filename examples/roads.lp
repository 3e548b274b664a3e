% Which roads must stay open, so that each town
% can be reached from the port?
road(port,mill,4; port,farm,3; mill,farm,1; farm,mine,2; mine,mill,2).
town(mill; farm; mine).

{ open(A,B) } :- road(A,B,_).
reached(port).
reached(B) :- reached(A), open(A,B).
:- town(T), not reached(T).

#minimize { Cost,A,B : open(A,B), road(A,B,Cost) }.
#show open/2.
