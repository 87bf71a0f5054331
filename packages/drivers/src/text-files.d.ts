// The build puts the text of these files into the bundle.
declare module '*.java' {
  const text: string
  export default text
}

declare module '*.py' {
  const text: string
  export default text
}
