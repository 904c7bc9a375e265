import * as calendar from './calendar';
import * as core from './core';
import * as time from './time';

/** In the order in which their systems run. */
export const kernelMechanics = [core, time, calendar] as const;
