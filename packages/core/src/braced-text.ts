/** In C, C++ and Java. */
export const BRACED_COMMENT_OR_LITERAL =
  /(?<comment>\/\/.*|\/\*[^]*?\*\/)|\b(?:u8|[uUL])?R"(?<mark>[^\s(]*)\([^]*?\)\k<mark>"|"""[^]*?"""|"(?:\\[^]|[^"\\\n])*"|(?<![\da-fA-F])'(?:\\.|[^'\\\n])*'/g
