import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';

export const state = defineState({ raining: v.boolean() }, () => ({ raining: false }));
