<script lang="ts">
	import { messageOf } from '$lib/storage/database/errors';
	import type { Session } from '$lib/runtime/session';
	import { exportGame } from './export-game';

	/** Without a session, as on an error page, it exports whatever is stored. */
	const { session }: { session?: Session } = $props();
	let outcome = $state('');

	async function onclick(): Promise<void> {
		outcome = await exportGame(session).catch((error) => `Nothing was exported. ${messageOf(error)}`);
	}
</script>

<button type="button" class="btn" {onclick}>Export game</button>
<p aria-live="polite" class={outcome ? 'order-last w-full note' : 'sr-only'}>{outcome}</p>
