# Untested: no container engine was at hand. Its steps are those that `npm test -- install` runs.
FROM node:20-bookworm-slim AS package
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp

FROM node:20-bookworm-slim
WORKDIR /opt/faircopy
COPY --from=package /tmp/faircopy-*.tgz faircopy.tgz
RUN npm install --no-audit --no-fund ./faircopy.tgz && npm cache clean --force && install -d -o node -g node /data
ENV PATH=/opt/faircopy/node_modules/.bin:$PATH HOST=0.0.0.0 DATA_DIR=/data
USER node
WORKDIR /data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --start-period=30s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT || 3000}/api/health`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
CMD ["faircopy"]
