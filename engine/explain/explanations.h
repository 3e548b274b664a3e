// The questions of this folder, for a problem whose results are explanations.
#pragma once

#include "explain/consequences.h"
#include "explain/queries.h"
#include "explain/why_not.h"

namespace circlet {

// The guess is its true abducibles.
Task<Verdict> judgeExplanation(const Problem& source, Guess guess, Work& work);

// A query holds in an explanation if it follows from that and the theory.
Task<QueryAnswer> answerOverExplanations(const Problem& source, Query query, Work& work);

// It lists explanations until each abducible is settled.
Task<Consequences> consequencesOfExplanations(const Problem& source, Work& work);

// For each subset of the abducibles, whether it is consistent and entails the observations.
Task<std::vector<bool>> subsetsThatExplain(const Problem& source, Work& work);

}  // namespace circlet
