# The screening server. Its context is the folder that holds the jar (target, or an archive's lib):
#   docker build --platform linux/amd64 -f deploy/server/Dockerfile -t crosslist-server target
# Cloud Run takes only linux/amd64 images, which an Arm machine does not build by default.
FROM eclipse-temurin:17-jre

COPY crosslist-server.jar /opt/crosslist/
USER 65532:65532
EXPOSE 8080

# The heap follows the container's memory. It must hold two runs while a new one is loaded.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=75", "-jar", "/opt/crosslist/crosslist-server.jar", "serve", "--host", "0.0.0.0"]
CMD ["--from", "/published"]
