import type { Command } from '../../kernel/commands';
import type { IconName } from '../parts/icons';
import type { PanelName } from '../parts/panel';

/** One button of the main screen. */
export interface Action {
	/** It keeps its seat for as long as it keeps its id. */
	id: string;
	label: string;
	icon: IconName;
	/** What it sends. With a panel, this only decides whether the button is off. */
	command?: Command;
	panel?: PanelName;
	key?: string;
	/** The seat that it takes if that is free. */
	home?: number;
	/** How many of the thing are carried. */
	tally?: number;
	/** Why it deserves attention, if it does. */
	call?: string;
	/** It is of little use just now, so it gives up its seat when seats are short. */
	spare?: boolean;
	/** The job that it started is under way. */
	working?: boolean;
}
