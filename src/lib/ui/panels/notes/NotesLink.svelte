<script lang="ts">
	import { t } from '$lib/language';
	import Icon from '$lib/ui/parts/Icon.svelte';
	import { openPanel } from '$lib/ui/parts/panel';
</script>

<button type="button" class="btn grow" onclick={() => openPanel('notes')}>
	<Icon name="quill" size={18} />{t("Maud's notes")}
</button>
