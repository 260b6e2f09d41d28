// The floor for a cold start: the S3 calls that solving a new file makes, and nothing else.
import { GetObjectCommand, HeadObjectCommand, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';

const s3 = new S3Client();
const Bucket = process.env.BUCKET_NAME;
const head = (Key) => s3.send(new HeadObjectCommand({ Bucket, Key }));
const get = async (Key) => (await s3.send(new GetObjectCommand({ Bucket, Key }))).Body.transformToByteArray();

export async function handler({ Records }) {
  const { key } = Records[0].s3.object;
  const outputs = ['1', '2', '3', '4', '5', '6'].map((name) => `results/${key}/${name}`);
  const status = `results/${key}/status.json`;
  await Promise.allSettled([head(key), get(status)]);
  const Body = await get(key);
  for (const Key of [...outputs, status]) await s3.send(new PutObjectCommand({ Bucket, Key, Body }));
  await Promise.all([head(key), get(status)]);
  await Promise.all(outputs.map(head));
}
