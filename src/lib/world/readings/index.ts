import { readingCommands } from './readings';

export const commands = readingCommands;
