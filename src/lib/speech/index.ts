import type { System } from '../kernel/system';
import type { SpeechContext } from './context';
import { conversationSystem } from './conversation/conversation';
import { controlSystem } from './director/controls';
import { directorSystem } from './director/director';
import { idleTalkSystem } from './idle-talk/idle-talk';
import { promiseSystem } from './memory/promises';
import { recollectionSystem } from './memory/recollection';
import { regardSystem } from './memory/regard';
import { tallySystem } from './memory/tally';
import { namingSystem } from './naming/naming';
import { ownWordsSystem } from './talker/own-words';
import { resumeSystem } from './conversation/resume';
import { stageSystem } from './stage/stage';
import { storytellerSystem } from './tales/storyteller';
import { talkerSystem } from './talker/talker';

/** Memory comes first, so that the event being answered has already been counted. */
export const speechSystems: System<SpeechContext>[] = [
	tallySystem,
	recollectionSystem,
	promiseSystem,
	regardSystem,
	namingSystem,
	talkerSystem,
	ownWordsSystem,
	conversationSystem,
	storytellerSystem,
	stageSystem,
	resumeSystem,
	controlSystem,
	directorSystem,
	idleTalkSystem
];
