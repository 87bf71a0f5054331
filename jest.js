// Jest 27 does not read `exports`. Through this file it still finds the reporter, which then says that Jest is too old.
export { default } from './dist/jest.js'
