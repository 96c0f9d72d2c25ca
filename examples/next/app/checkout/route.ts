import { InputError, planOrder } from 'pailfit';

/** The pallets for a basket, worked out on the server. */
export async function POST(request: Request): Promise<Response> {
  try {
    const plan = await planOrder(
      { lines: await request.json(), 'max-height': '1.8 m' },
      { signal: request.signal },
    );
    return Response.json({ pallets: plan.pallet_count });
  } catch (error) {
    if (error instanceof InputError) return Response.json({ error: error.message }, { status: 400 });
    throw error;
  }
}
