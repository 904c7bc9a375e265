import { conversationCommands, conversationFacts } from './conversation';
import { resumeCommands } from './resume';

export const commands = { ...conversationCommands, ...resumeCommands };
export const facts = conversationFacts;
