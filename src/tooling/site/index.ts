// What vite.config.ts needs, in one module so that the game's source is loaded once.
export { contentPlugin } from './content-plugin';
export { dropAbouts } from './drop-abouts';
export { firstLoadChunks } from './first-load';
