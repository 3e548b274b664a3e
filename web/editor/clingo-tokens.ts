// What both editors colour in a program of clingo's. Strings come first, so that a "%" in one begins no comment.
export const CLINGO_TOKENS = [
  [/"(?:[^"\\\n]|\\.)*"/, "weight"],
  [/%.*/, "comment"],
  [/#[a-z]+|:-|:~|not(?![\w'])/, "keyword"],
  [/_*[A-Z][\w']*/, "variable"],
  [/_*[a-z][\w']*/, "name"],
] as const;
