<script lang="ts">
	import { t } from '$lib/language';
	import { messageOf } from '$lib/storage/database/errors';
	import type { Session } from '$lib/runtime/session';
	import { exportGame } from './export-game';

	/** Without a session, as on an error page, it exports whatever is stored. */
	const { session }: { session?: Session } = $props();
	let outcome = $state('');

	async function onclick(): Promise<void> {
		outcome = await exportGame(session).catch((error) =>
			t('Nothing was exported. {cause}', { cause: messageOf(error) })
		);
	}
</script>

<button type="button" class="btn" {onclick}>{t('Export game')}</button>
<p aria-live="polite" class={outcome ? 'order-last w-full note' : 'sr-only'}>{outcome}</p>
