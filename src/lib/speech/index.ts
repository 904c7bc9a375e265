import type { System } from '../kernel/system';
import type { Speech, SpeechContext } from './context';

export const speechSystems: System<SpeechContext>[] = [];
export const createSpeech = (): Speech => ({});
