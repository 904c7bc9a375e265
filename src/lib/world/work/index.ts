import { craftCommands, craftFacts, craftSystem } from './craft';
import { gymCommands, gymSystem } from './gym';
import { harvestCommands, harvestFacts, harvestSystem } from './harvest';
import { jobCommands, jobFacts, jobSystem } from './jobs';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const commands = { ...jobCommands, ...harvestCommands, ...craftCommands, ...gymCommands };
export const facts = { ...jobFacts, ...harvestFacts, ...craftFacts };
export const systems = [jobSystem, harvestSystem, craftSystem, gymSystem];
