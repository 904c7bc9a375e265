import { conversationCommands, conversationFacts } from './conversation';
import { plotTalkEvents, plotTalkSystem } from './plot-talk';
import { resumeCommands } from './resume';

export const commands = { ...conversationCommands, ...resumeCommands };
export const facts = conversationFacts;
export const events = plotTalkEvents;
export const systems = [plotTalkSystem];
