<script lang="ts">
  const { bucket }: { bucket: string } = $props();

  const cors = [
    {
      AllowedOrigins: [location.origin],
      AllowedMethods: ['GET', 'PUT', 'DELETE'],
      AllowedHeaders: ['*'],
      ExposeHeaders: ['Date'],
    },
  ];
  const policy = $derived({
    Version: '2012-10-17',
    Statement: [
      { Effect: 'Allow', Action: 's3:ListBucket', Resource: `arn:aws:s3:::${bucket}` },
      {
        Effect: 'Allow',
        Action: ['s3:GetObject', 's3:PutObject', 's3:DeleteObject'],
        Resource: `arn:aws:s3:::${bucket}/outlives/*`,
      },
    ],
  });
</script>

<details class="small">
  <summary>The least rights, and the CORS rule</summary>
  <div class="stack">
    <p>
      Make a key for this bucket alone, on
      <a href="https://console.aws.amazon.com/iam/home#/users" target="_blank" rel="noreferrer">
        AWS
      </a>,
      <a
        href="https://dash.cloudflare.com/?to=/:account/r2/api-tokens"
        target="_blank"
        rel="noreferrer"
      >
        R2
      </a>
      or your own service. As a policy:
    </p>
    <pre>{JSON.stringify(policy, null, 1)}</pre>
    <p>Give the bucket this CORS rule:</p>
    <pre>{JSON.stringify(cors, null, 1)}</pre>
  </div>
</details>

<style>
  pre {
    margin: 0;
    white-space: pre-wrap;
    -webkit-user-select: all;
    user-select: all;
  }
</style>
